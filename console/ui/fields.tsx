// Each field works uncontrolled inside a `Form`, or controlled by `value` and `onChange`.
import { useId, type ComponentProps, type ReactNode } from 'react';
import { useProblemAt } from './form.tsx';

interface Labelled {
  label: string;
  name?: string;
  hint?: ReactNode;
  /** What is wrong with the value, if the screen knows it before the hub does. */
  problem?: string;
  required?: boolean;
}

/** Values with their labels. Pairs keep their order, which keys such as '01' and '10' would not. */
export type Options<Value extends string> =
  Partial<Record<Value, string>> | readonly (readonly [Value, string])[];

export function pairsOf<Value extends string>(
  options: Options<Value>,
): (readonly [Value, string])[] {
  return (Array.isArray(options) ? options : Object.entries(options)) as [Value, string][];
}

export function optionsOf(named: readonly { id: string; name: string }[] = []): Options<string> {
  return named.map(({ id, name }) => [id, name] as const);
}

function useNotes({ name, hint, problem: known }: Labelled): {
  id: string;
  notes: ReactNode;
  invalid: boolean;
} {
  const id = useId();
  const problem = useProblemAt(name) ?? known;
  const notes = (
    <div id={`${id}-notes`} className="small" hidden={!hint && !problem}>
      {hint && <p className="muted">{hint}</p>}
      {problem && <p className="problem">{problem}</p>}
    </div>
  );
  return { id, notes, invalid: Boolean(problem) };
}

function Required({ is }: { is?: boolean }): ReactNode {
  return (
    is && (
      <span className="required" aria-hidden>
        必須
      </span>
    )
  );
}

function Field({
  control,
  ...field
}: Labelled & { control: (props: object) => ReactNode }): ReactNode {
  const { id, notes, invalid } = useNotes(field);
  const { label, name, required } = field;
  return (
    <div className="field">
      <label htmlFor={id}>
        {label}
        <Required is={required} />
      </label>
      {control({
        id,
        name,
        required,
        className: 'input',
        'aria-invalid': invalid,
        'aria-describedby': `${id}-notes`,
      })}
      {notes}
    </div>
  );
}

export function TextField({
  label,
  name,
  hint,
  problem,
  required,
  ...rest
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field
      {...{ label, name, hint, problem, required }}
      control={(own) => <input autoComplete="off" {...own} {...rest} />}
    />
  );
}

/** Opens a number pad. It is no `type="number"`, which silently drops full-width digits. */
export function NumberField({
  decimal,
  ...rest
}: ComponentProps<typeof TextField> & { decimal?: boolean }): ReactNode {
  const digits = '[0-9０-９]+';
  return (
    <TextField
      inputMode={decimal ? 'decimal' : 'numeric'}
      pattern={decimal ? `\\s*${digits}([.．]${digits})?\\s*` : `\\s*${digits}\\s*`}
      title="数字で入力してください"
      {...rest}
    />
  );
}

export function TextArea({
  label,
  name,
  hint,
  problem,
  required,
  ...rest
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field
      {...{ label, name, hint, problem, required }}
      control={(own) => <textarea rows={2} autoComplete="off" {...own} {...rest} />}
    />
  );
}

export function SelectField({
  label,
  name,
  hint,
  problem,
  required,
  options,
  blank,
  ...rest
}: Labelled &
  ComponentProps<'select'> & {
    options: Options<string>;
    /** The label of a first option that means none. */
    blank?: string;
  }): ReactNode {
  const control = (own: object): ReactNode => (
    <select {...own} {...rest}>
      {blank && <option value="">{blank}</option>}
      {pairsOf(options).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Field {...{ label, name, hint, problem, required }} control={control} />;
}

export function CheckField({
  label,
  ...rest
}: { label: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}

function Chips<Value extends string>({
  options,
  input,
  ...field
}: Labelled & {
  options: Options<Value>;
  input: (value: Value) => ComponentProps<'input'>;
}): ReactNode {
  const { id, notes } = useNotes(field);
  return (
    <fieldset className="field" aria-describedby={`${id}-notes`}>
      <legend>
        {field.label}
        <Required is={field.required} />
      </legend>
      <div className="chips">
        {pairsOf(options).map(([value, text]) => (
          <label key={value} className="chip">
            <input name={field.name ?? id} value={value} {...input(value)} />
            {text}
          </label>
        ))}
      </div>
      {notes}
    </fieldset>
  );
}

/** One of a few. With `onClear`, tapping the chosen one again takes the choice back. */
export function Choice<Value extends string>({
  value,
  defaultValue,
  onChange,
  onClear,
  ...field
}: Labelled & {
  options: Options<Value>;
  value?: NoInfer<Value> | null;
  defaultValue?: NoInfer<Value> | null;
  onChange?: (value: NoInfer<Value>) => void;
  onClear?: () => void;
}): ReactNode {
  const input = (option: Value): ComponentProps<'input'> => ({
    type: 'radio',
    required: field.required,
    ...(value === undefined
      ? { defaultChecked: option === defaultValue }
      : { checked: option === value }),
    onChange: () => onChange?.(option),
    onClick: () => option === value && onClear?.(),
  });
  return <Chips {...field} input={input} />;
}

/** Any of a few. */
export function Choices<Value extends string>({
  value,
  defaultValue,
  onChange,
  ...field
}: Labelled & {
  options: Options<Value>;
  value?: readonly NoInfer<Value>[];
  defaultValue?: readonly NoInfer<Value>[];
  onChange?: (values: NoInfer<Value>[]) => void;
}): ReactNode {
  const input = (option: Value): ComponentProps<'input'> => ({
    type: 'checkbox',
    ...(value
      ? { checked: value.includes(option) }
      : { defaultChecked: defaultValue?.includes(option) }),
    onChange: ({ target }) =>
      onChange?.([
        ...(value ?? []).filter((each) => each !== option),
        ...(target.checked ? [option] : []),
      ]),
  });
  return <Chips {...field} input={input} />;
}
