// jscodeshift starts at most one worker fewer than there are CPUs, so on two cores `--cpus 2` would give it one.
const os = process.getBuiltinModule("node:os");

const [cpu] = os.cpus();
os.cpus = () => [cpu, cpu, cpu];
