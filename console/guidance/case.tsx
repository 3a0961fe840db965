import type { ReactNode } from 'react';
import { GuidanceWordingDocument, type GuidanceSubmittedFragment } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Facts } from '../ui/blocks.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { SEVERITIES, SEXES } from '../words/patient.ts';
import { Steps } from './steps.tsx';
import * as words from './words.ts';

const { interval, named } = words;

function decade(age: number | null): string {
  if (age === null) return '年齢不明';
  return age === 0 ? '10歳未満' : age === 90 ? '90歳以上' : `${age}歳代`;
}

export function caseTitle({ ageDecade, sex, topics }: GuidanceSubmittedFragment): string {
  return [decade(ageDecade), named(SEXES, sex), named(words.TOPICS, topics)]
    .filter(Boolean)
    .join(' ');
}

/** A log as the council gets it. Its steps are keys, which the protocol puts into words. */
export function Case({ submitted }: { submitted: GuidanceSubmittedFragment }): ReactNode {
  const { protocol, protocolVersion: version, steps } = submitted;
  const wording = useRead(
    GuidanceWordingDocument,
    { key: protocol ?? '', version },
    { skip: !protocol },
  );
  return (
    <>
      <div className="columns">
        <Facts
          of={{
            指令まで: interval(submitted.secondsToDispatch),
            指導開始まで: interval(submitted.secondsToStart),
            心停止の認識まで: interval(submitted.secondsToRecognition),
            胸骨圧迫まで: interval(submitted.secondsToFirstCompression),
            指導員の資格: named(words.QUALIFICATIONS, submitted.qualification),
            傷病程度: named(SEVERITIES, submitted.severity),
            転帰: named(words.DISPOSITIONS, submitted.disposition),
          }}
        />
        <Facts
          of={{
            応急手当実施者: named(words.HELPERS, submitted.helper),
            口頭指導の理解: named(words.UNDERSTANDING, submitted.understanding),
            実施可否: named(words.PERFORMANCE, submitted.performance),
            不能理由: named(words.OBSTACLES, submitted.obstacle),
            行われた応急手当: named(words.FIRST_AID, submitted.firstAid),
            市民の心肺蘇生: submitted.bystanderCpr ? 'あり' : 'なし',
          }}
        />
      </div>
      {protocol && (
        <Loaded read={wording}>
          {({ guidanceProtocol }) => (
            <Steps
              entries={steps.map((entry) => {
                const step = guidanceProtocol?.steps.find(({ key }) => key === entry.question);
                const isSent = entry.seconds >= (submitted.secondsToDispatch ?? Infinity);
                return {
                  ...entry,
                  step: step && { text: isSent ? step.text : step.textBeforeDispatch },
                  answer: step?.answers.find(({ key }) => key === entry.answer),
                };
              })}
            />
          )}
        </Loaded>
      )}
    </>
  );
}
