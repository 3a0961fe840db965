import { browsersWithout, compatibility, DISPENSABLE } from './browsers.js';

function featureOf(owner, member) {
  const { api, javascript } = compatibility();
  const isStatic = owner.endsWith('Constructor');
  const name = owner.replace(/^Readonly|Constructor$/g, '').replace('IteratorObject', 'Iterator');
  const builtin = javascript.builtins[name] ?? javascript.builtins.Intl[name];
  return builtin?.[member] ?? api[name]?.[isStatic ? `${member}_static` : member];
}

function globalOf(name) {
  const { api, javascript } = compatibility();
  return javascript.builtins[name] ?? api[name] ?? api.Window[name];
}

/** `navigator.vibrate?.(…)` does no harm where it is missing. */
function isOptional(node) {
  const { parent } = node;
  return parent.optional && (parent.object === node || parent.callee === node);
}

/** An ESLint rule: the console uses no API or attribute that one of the oldest browsers lacks. */
export const browserSupport = {
  meta: {
    messages: {
      tooNew: '{{name}} is missing in {{browsers}}. Do without it, or call it with `?.`.',
    },
  },
  create(context) {
    const { program, getSymbolAtLocation, getTypeAtLocation } = context.sourceCode.parserServices;
    const builtIn = (symbol) =>
      symbol?.declarations?.find((each) =>
        program.isSourceFileDefaultLibrary(each.getSourceFile()),
      );

    function check(node, name, feature) {
      const browsers = browsersWithout(feature).join(', ');
      if (browsers && !isOptional(node) && !DISPENSABLE.includes(name))
        context.report({ node, messageId: 'tooNew', data: { name, browsers } });
    }

    /** MDN lists a mixin's members under each interface that has them, so the type's own bases count too. */
    function ownersOf(type) {
      const own = type.isUnion() ? type.types : (type.getBaseTypes() ?? []);
      return [type.symbol?.name, ...own.flatMap(ownersOf)];
    }

    function checkMember(node, object, name) {
      const type = program
        .getTypeChecker()
        .getApparentType(getTypeAtLocation(object).getNonNullableType());
      const declaration = builtIn(type.getProperty(name));
      if (!declaration) return;
      // A class's own members are declared as `declare var URL: { … }`.
      const { parent } = declaration;
      const declared = parent.name?.text ?? `${parent.parent?.name?.text}Constructor`;
      const features = [declared, ...ownersOf(type)].map(
        (owner) => owner && featureOf(owner, name),
      );
      check(
        node,
        name,
        features.find(Boolean) ?? (declared.startsWith('Window') && globalOf(name)),
      );
    }

    return {
      'MemberExpression[computed=false]': (node) =>
        checkMember(node, node.object, node.property.name),
      'ObjectPattern > Property[computed=false]': (node) =>
        checkMember(node, node.parent, node.key.name),
      ':matches(CallExpression, NewExpression) > Identifier.callee, MemberExpression > Identifier.object'(
        node,
      ) {
        if (builtIn(getSymbolAtLocation(node))) check(node, node.name, globalOf(node.name));
      },
      'JSXOpeningElement[name.name=/^[a-z]/] > JSXAttribute'(node) {
        const { elements, global_attributes: everywhere } = compatibility().html;
        const name = String(node.name.name).toLowerCase();
        check(node, name, elements[node.parent.name.name]?.[name] ?? everywhere[name]);
      },
    };
  },
};
