import { execFileSync } from 'node:child_process';

/** An authority, and a function that issues certificates for loopback. `path` places a file. */
export function certificates(path, authority = 'ca') {
  const make = (name, ...more) => {
    const files = { cert: path(`${authority}-${name}.pem`), key: path(`${authority}-${name}.key`) };
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', files.key];
    execFileSync('openssl', ['req', '-x509', ...key, '-out', files.cert, '-subj', `/CN=${name}`, ...more], {
      stdio: 'pipe',
    });
    return files;
  };
  const { cert, key } = make(authority);
  const extensions = ['-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1', '-addext', 'basicConstraints=CA:FALSE'];
  return { ca: cert, issue: (name) => make(name, '-CA', cert, '-CAkey', key, ...extensions) };
}
