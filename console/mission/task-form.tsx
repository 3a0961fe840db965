import { useState, type ReactNode } from 'react';
import { MissionTaskRequestDocument, type DisasterTask } from '../api/graph.generated.ts';
import { Choice, TextField } from '../ui/fields.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { DepartmentField, NoteField, PositionFields, positionIn } from './fields.tsx';
import { More } from './parts.tsx';
import { Chosen, PointPicker, type Point } from './point-picker.tsx';
import { useOpened } from './request.tsx';
import { TASKS } from './words.ts';

export function TaskForm({
  operationId,
  isDesk,
}: {
  operationId: string;
  isDesk: boolean;
}): ReactNode {
  const [point, setPoint] = useState<Point>();
  return (
    <WriteForm
      mutation={MissionTaskRequestDocument}
      submit="任務を要請する"
      look={{ kind: 'strong', large: true, wide: true }}
      onDone={useOpened()}
      input={(values) => ({
        operationId,
        task: values.given<DisasterTask>('task'),
        departmentId: values.text('departmentId'),
        position: positionIn(values),
        rendezvous: point && { landingPointId: point.id },
        fireHelicopter: values.text('fireHelicopter'),
        note: values.text('note'),
      })}
    >
      <Choice label="任務" name="task" required options={TASKS} />
      {isDesk && <DepartmentField label="現地の消防本部" blank="指定しない" />}
      <NoteField label="任務の内容" />
      <div>
        <More title="着陸場所（あとでも決められます）">
          {point ? (
            <Chosen label="着陸場所" name={point.name} onClear={() => setPoint(undefined)} />
          ) : (
            <PointPicker onPick={setPoint} />
          )}
        </More>
        <More title="現地の位置・消防防災ヘリとの連携">
          <PositionFields of="現地" />
          <TextField label="連携するヘリの名前" name="fireHelicopter" maxLength={100} />
        </More>
      </div>
    </WriteForm>
  );
}
