import { ParameterValue } from '@fleetglass/contracts';
import { type CredentialSource, registerDevice } from '@fleetglass/edge-node';

export interface RegisterOptions extends CredentialSource {
  type?: string;
  input?: Record<string, string>;
  label?: Record<string, string>;
}

function inputValue(text: string): ParameterValue {
  try {
    return ParameterValue.parse(JSON.parse(text));
  } catch {
    return text;
  }
}

export async function register(name: string, { type, input, label, ...source }: RegisterOptions): Promise<void> {
  // A flag would show the token to anyone who can list processes.
  const token = process.env.FLEETGLASS_PROVISIONING_TOKEN?.trim();
  if (!token) throw new Error('Set FLEETGLASS_PROVISIONING_TOKEN to a provisioning token.');
  const inputs = input && Object.fromEntries(Object.entries(input).map(([key, text]) => [key, inputValue(text)]));
  await registerDevice(source, { token, name, type, inputs, labels: label });
  console.log(`Registered ${name}.`);
}
