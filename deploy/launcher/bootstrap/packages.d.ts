export function packageFolder(binary: 'node' | 'nats' | 'postgres', advice: string): string;
