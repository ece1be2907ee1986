export default {
  // The workspace's packages are built without declarations.
  typescript: { ignoreBuildErrors: true },
};
