# Tests every push, and publishes the default branch. In Settings > Pages, set the source to "GitHub Actions".
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      deployments: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm install
      # Players' saves come from the last deployment that succeeded, which need not be the last push.
      - name: Find the published commit
        env:
          GH_TOKEN: ${{ github.token }}
          BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          api="repos/$GITHUB_REPOSITORY/deployments"
          deployments=$(gh api --paginate -X GET "$api" -f environment=github-pages -f "ref=$BRANCH" \
            --jq '.[] | "\(.id):\(.sha)"')
          for deployment in $deployments; do
            succeeded=$(gh api "$api/${deployment%:*}/statuses" --jq 'any(.state == "success")')
            if [ "$succeeded" = true ]; then
              commit=${deployment#*:}
              # After a forced push, no branch holds it any more.
              git cat-file -e "$commit" || git fetch origin "$commit"
              echo "PUBLISHED=$commit" >> "$GITHUB_ENV"
              break
            fi
          done
      # With --no, npx runs only the Storykiln that package.json names.
      - run: npx --no -- storykiln check --strict ${PUBLISHED:+--since "$PUBLISHED"}
      - run: npx --no -- storykiln playtest
      - run: npx --no -- storykiln build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    if: github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
