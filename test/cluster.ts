// As much of Kubernetes as rendered manifests need to run as local processes. Each pod has a loopback address of its
// own, which stands in for 0.0.0.0, and a directory, which stands in for the root of its mounts. A Service's name
// becomes the address of a proxy that goes by its selector, its ports, readiness and the network policies.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BATON } from '@baton/testkit/baton';
import { Child } from '@baton/testkit/child';

const NET = '127.70';
const PATH = `${dirname(BATON)}:${process.env.PATH}:/usr/sbin`;

const matches = (labels = {}, pod) => Object.entries(labels).every(([key, value]) => pod.labels[key] === value);

class Pod {
  ready = false;

  constructor(cluster, index, name, { metadata, spec }, labels = {}) {
    Object.assign(this, { cluster, index, name, spec, labels: { ...metadata.labels, ...labels } });
    [this.container] = spec.containers;
    this.address = `${NET}.0.${index}`;
    this.root = join(cluster.directory, name);
  }

  port(nameOrNumber) {
    if (typeof nameOrNumber === 'number') return nameOrNumber;
    return this.container.ports?.find(({ name }) => name === nameOrNumber)?.containerPort;
  }

  /** A text of the manifests, as it has to be to mean the same here. */
  async localise(text) {
    for (const { mountPath } of this.container.volumeMounts ?? [])
      text = text.replaceAll(mountPath, this.root + mountPath);
    for (const service of this.cluster.all('Service')) {
      const name = new RegExp(`(?<![\\w-])${service.metadata.name}(?=:\\d|$)`, 'g');
      if (name.test(text)) text = text.replace(name, await this.cluster.proxy(this, service));
    }
    return text.replaceAll('0.0.0.0', this.address);
  }

  async mount() {
    for (const { name, mountPath } of this.container.volumeMounts ?? []) {
      const { configMap } = this.spec.volumes.find((volume) => volume.name === name);
      mkdirSync(this.root + mountPath, { recursive: true });
      for (const [key, text] of Object.entries(this.cluster.get('ConfigMap', configMap.name).data)) {
        writeFileSync(join(this.root, 'next'), await this.localise(text));
        renameSync(join(this.root, 'next'), join(this.root, mountPath, key));
      }
    }
  }

  valueOf({ value, valueFrom }) {
    if (valueFrom?.secretKeyRef) return this.cluster.secret(valueFrom.secretKeyRef);
    if (!valueFrom) return value;
    const { fieldPath } = valueFrom.fieldRef;
    const fields = { 'status.podIP': this.address, 'metadata.name': this.name };
    return fields[fieldPath] ?? this.labels[/^metadata\.labels\['(.*)'\]$/.exec(fieldPath)[1]];
  }

  async start() {
    const { command, args, env = [] } = this.container;
    const variables = Object.fromEntries(env.map((variable) => [variable.name, this.valueOf(variable)]));
    const words = [];
    for (const word of [...command, ...args])
      words.push((await this.localise(word)).replace(/\$\((\w+)\)/g, (all, name) => variables[name] ?? all));
    mkdirSync(this.root, { recursive: true });
    await this.mount();
    const assignments = Object.entries({ PATH, ...variables }).map((pair) => pair.join('='));
    this.child = new Child('env', ['-i', ...assignments, ...words], { cwd: this.root });
  }

  /** `kind` is startup, liveness or readiness. */
  async probe(kind) {
    const { httpGet, tcpSocket } = this.container[`${kind}Probe`];
    const port = this.port((httpGet ?? tcpSocket).port);
    try {
      if (httpGet) return (await fetch(`${httpGet.scheme}://${this.address}:${port}${httpGet.path}`)).ok;
      const socket = connect(port, this.address);
      await once(socket, 'connect');
      return Boolean(socket.destroy());
    } catch {
      return false;
    }
  }

  async untilReady() {
    this.ready = await this.child.until(`${this.name} to be ready`, () => this.probe('readiness'), 90_000);
  }
}

export class Cluster {
  directory = mkdtempSync(join(tmpdir(), 'baton-cluster-'));
  pods = [];
  /** The connections that a network policy refused. */
  refused = [];
  #proxies = new Map();
  #servers = [];
  #turn = 0;

  constructor(manifests) {
    this.manifests = manifests;
    for (const { metadata, spec } of this.all('Deployment'))
      for (let i = 0; i < spec.replicas; i++) this.add(`${metadata.name}-x${i}`, spec.template);
    for (const { metadata, spec } of this.all('StatefulSet')) {
      for (let i = 0; i < spec.replicas; i++) {
        const name = `${metadata.name}-${i}`;
        const labels = { 'statefulset.kubernetes.io/pod-name': name, 'apps.kubernetes.io/pod-index': String(i) };
        this.add(name, spec.template, labels);
      }
    }
  }

  all = (kind) => this.manifests.filter((manifest) => manifest.kind === kind);
  get = (kind, name) => this.all(kind).find(({ metadata }) => metadata.name === name);
  secret = ({ name, key }) => Buffer.from(this.get('Secret', name).data[key], 'base64').toString();
  endpoints = ({ spec }) => this.pods.filter((pod) => matches(spec.selector, pod));

  add(name, template, labels) {
    const pod = new Pod(this, this.pods.length + 1, name, template, labels);
    this.pods.push(pod);
    return pod;
  }

  /** All pods are in one namespace, which has no labels. */
  admits(from, to, port) {
    const policies = this.all('NetworkPolicy').filter(({ spec }) => matches(spec.podSelector.matchLabels, to));
    const isFrom = (peer) =>
      !peer.ipBlock && !peer.namespaceSelector?.matchLabels && matches(peer.podSelector?.matchLabels, from);
    const allows = (rule) => rule.from.some(isFrom) && rule.ports.some((each) => to.port(each.port) === port);
    return policies.length === 0 || policies.some(({ spec }) => spec.ingress?.some(allows));
  }

  /** The address at which this pod finds this Service. */
  proxy(from, service) {
    const address = `${NET}.${from.index}.${this.all('Service').indexOf(service) + 1}`;
    const listen = ({ port, targetPort }) => {
      const server = createServer({ noDelay: true }, (socket) => this.#forward(socket, from, service, targetPort));
      this.#servers.push(server);
      return once(server.listen(port, address), 'listening');
    };
    if (!this.#proxies.has(address)) this.#proxies.set(address, Promise.all(service.spec.ports.map(listen)));
    return this.#proxies.get(address).then(() => address);
  }

  #forward(socket, from, service, targetPort) {
    const ready = this.endpoints(service).filter((pod) => pod.ready && pod.port(targetPort));
    const to = ready[this.#turn++ % ready.length];
    if (!to) return socket.destroy();
    if (!this.admits(from, to, to.port(targetPort))) {
      this.refused.push(`${from.name} to ${to.name}`);
      return socket.destroy();
    }
    const onward = connect({ port: to.port(targetPort), host: to.address, noDelay: true });
    for (const [one, other] of [
      [socket, onward],
      [onward, socket],
    ])
      one.on('error', () => other.destroy()).pipe(other);
  }

  /** All at once and in no order, as Kubernetes does. */
  async start() {
    await Promise.all(this.pods.map((pod) => pod.start().then(() => pod.untilReady())));
  }

  /** Runs a Pod manifest to its end. */
  async run(manifest) {
    const pod = this.add(manifest.metadata.name, manifest);
    await pod.start();
    return { code: await pod.child.exited, output: pod.child.output };
  }

  async stop() {
    await Promise.all(this.pods.map((pod) => pod.child?.stop()));
    for (const server of this.#servers) server.close();
    rmSync(this.directory, { recursive: true });
  }
}
