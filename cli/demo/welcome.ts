const REGISTER =
  'mutation { patientRegister(input: { sex: MALE, estimatedAge: 70, complaint: "胸痛" }) { patient { id number status } } }';

export function welcome(url: string, tokenFile: string, tokens: Record<string, string>): string {
  return `
kyukyu-hub is ready at ${url}
This is a demo: its hospitals, fire departments and people are invented.

Open that address in a browser, and enter as a crew, a hospital or any other role.

Explore the API as a hospital:
  ${url}/graphql#token=${tokens.hospitalA}

Register a patient as a crew:
  curl ${url}/graphql -H 'Content-Type: application/json' \\
    -H 'Authorization: Bearer ${tokens.crew}' \\
    -d '${JSON.stringify({ query: REGISTER })}'

Tokens for every role, valid for a day, are in ${tokenFile}
Ctrl-C stops the hub; its data is kept.`;
}
