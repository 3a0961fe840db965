import {
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  print,
  separateOperations,
  type DocumentNode,
} from 'graphql';
import type { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import type { Graph } from '../../platform/graph/port.ts';
import { messages } from '../messages.ts';
import type { Admit } from '../operations/admission.ts';
import { refuse } from '../operations/pitfalls.ts';
import { refuseAllButKeys, resolvableKeys } from './representations.ts';
import { validator } from './validation.ts';

const withCode = (code: string) => (error: GraphQLError) => ({
  ...error.toJSON(),
  extensions: { code },
});

/** One subgraph, for operations that nobody has checked: another router's, or anybody's. */
export function routerGraph(endpoint: LocalEndpoint, admit: Admit): Graph {
  const keys = resolvableKeys(endpoint);
  const errorsOf = validator(endpoint.schema);
  return {
    async execute(caller, { query, variables: given, operationName }) {
      const variables = given ?? {};
      let admitted: ReturnType<Admit>;
      try {
        admitted = admit(query, variables, operationName);
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        return { errors: [withCode('GRAPHQL_PARSE_FAILED')(error)] };
      }
      const { document, operation } = admitted;
      if (operation.operation === OperationTypeNode.SUBSCRIPTION)
        refuse(messages.WEBSOCKET_REQUIRED());
      const invalid = errorsOf(query);
      if (invalid.length > 0) return { errors: invalid };
      const { variableDefinitions = [], name } = operation;
      const { errors } = getVariableValues(endpoint.schema, variableDefinitions, variables);
      if (errors) return { errors: errors.map(withCode('BAD_USER_INPUT')) };
      refuseAllButKeys(keys, document, operation, variables);

      const isAlone = document.definitions.every(
        (node) => node === operation || node.kind !== operation.kind,
      );
      const chosen = isAlone
        ? query
        : print(separateOperations(document)[name?.value ?? ''] as DocumentNode);
      return endpoint.execute(caller, { query: chosen, variables });
    },
  };
}
