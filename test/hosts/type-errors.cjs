// Prints what `tsc --skipLibCheck false` finds in the project, in our declarations, and in those that merge with ours.
// The libraries' other declarations, such as viem's, would take most of the time and cannot conflict with ours.
// Usage, in a project's folder: type-errors.cjs [flags of tsc]
const ts = require(require.resolve("typescript", { paths: ["."] }));

const { options: flags, errors: flagErrors } = ts.parseCommandLine(process.argv.slice(2));
const project = require("node:path").resolve(flags.project ?? ".");
const config = ts.getParsedCommandLineOfConfigFile(
  project.endsWith(".json") ? project : `${project}/tsconfig.json`,
  { ...flags, skipLibCheck: false },
  {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText);
    },
  },
);
const program = ts.createProgram(config.fileNames, config.options);
const files = program.getSourceFiles();

const isOurs = ({ fileName }) => fileName.includes("/node_modules/eth-matchers/");
const isInProject = ({ fileName }) => !fileName.includes("/node_modules/");

// We add to a runner's interfaces from inside a `declare` block, so these declarations are indented.
const merged = files.filter(isOurs).flatMap(({ text }) => text.match(/(?<=^[ \t]+(?:export )?interface )\w+/gm) ?? []);
const declaresOrExtendsOne = new RegExp(`\\binterface\\b[^{]*\\b(${merged.join("|")})\\b`);
const mergesWithOurs = ({ text }) => merged.length > 0 && declaresOrExtendsOne.test(text);

const checked = files.filter((file) => isOurs(file) || isInProject(file) || mergesWithOurs(file));
const errors = [
  ...flagErrors,
  ...config.errors,
  ...program.getOptionsDiagnostics(),
  ...checked.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ...program.getGlobalDiagnostics(),
];
const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
process.stdout.write(ts.formatDiagnostics(errors, host));
