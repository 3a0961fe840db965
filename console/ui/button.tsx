import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';

export interface Look {
  /** `go` says yes, `wary` says no or undoes, `strong` commits, and `danger` destroys. */
  kind?: 'primary' | 'go' | 'strong' | 'danger' | 'wary' | 'quiet';
  large?: boolean;
  wide?: boolean;
  className?: string;
}

export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

const lookOf = ({ kind, large, wide, className }: Look): string =>
  classes('button', kind, large && 'large', wide && 'wide', className);

export type ButtonProps = Look & ComponentProps<'button'> & { pending?: boolean };

export function Button({ kind, large, wide, className, pending, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={lookOf({ kind, large, wide, className })}
      aria-busy={pending}
      {...rest}
    />
  );
}

/** A link that looks like a button. An `href` that starts with a slash is a screen of the console. */
export function LinkButton({
  kind,
  large,
  wide,
  className,
  ...rest
}: Look & ComponentProps<'a'> & { href: string }): ReactNode {
  const Anchor = rest.href.startsWith('/') ? Link : 'a';
  return <Anchor className={lookOf({ kind, large, wide, className })} {...rest} />;
}
