# With changesets on main, this keeps a pull request with the next version. Merging that publishes it.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          registry-url: https://registry.npmjs.org
          package-manager-cache: false
      - run: npm run setup tools
      - id: select
        uses: changesets/action/select-mode@v2

      - if: steps.select.outputs.mode == 'version'
        uses: changesets/action/version@v2
        with:
          script: npm run release -- version

      # Packing is a step of its own, so that no build tool sees the token.
      - if: steps.select.outputs.mode == 'publish'
        run: npm run release -- pack "$RUNNER_TEMP/packed"
      - if: steps.select.outputs.mode == 'publish'
        uses: changesets/action/publish@v2
        with:
          script: pnpm exec changeset publish --from-pack-dir ${{ runner.temp }}/packed
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
