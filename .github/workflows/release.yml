name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  # It builds and tests both tarballs and the Storybook, so what is released is what was tested.
  build:
    uses: ./.github/workflows/ci.yml

  draft:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        # The tarballs are named in full, so that a tag fails unless both packages have its version.
        run: |
          version="${GITHUB_REF_NAME#v}"
          tar --create --gzip --file "storybook-$version.tgz" storybook
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes \
            "tarballs/ngx-nametag-$version.tgz" "tarballs/nametag-audit-$version.tgz" "storybook-$version.tgz"
