// npm runs this when an app installs the repository from a git URL, which holds source only.
if (!process.env.NAMETAG_SKIP_PREPARE) await import('./build-library.mts');
