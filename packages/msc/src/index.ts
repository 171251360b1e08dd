export { SetupError } from './errors.ts';
export { type Msc, type MscOptions, startMsc } from './msc.ts';
export { SERVICE_NAMES, type ServiceName, servicesNamed } from './services.ts';
export { watchConfig } from './reload.ts';
export { failureJournal } from './inspection/history.ts';
