name: Camlet
description: Type-check OCaml sources and dune projects, with no OCaml installation and no build
branding: { icon: check-circle, color: orange }
inputs:
  paths:
    description: The files and folders to check, one on each line
    default: .
  arguments:
    description: More options for `camlet --check`, separated by spaces, such as --deny-warnings
    default: ""
  sarif:
    description: Also write a SARIF log to this file, for code scanning
    default: ""
  package:
    description: The path of a camlet.tgz. By default, that of the release of this action's version
    default: ""
  token:
    description: The token with which that release is fetched
    default: ${{ github.token }}
runs:
  using: composite
  steps:
    # The inputs go through variables, so that no text of theirs is read as shell code.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action"
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_SARIF: ${{ inputs.sarif }}
        INPUT_PACKAGE: ${{ inputs.package }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        GH_TOKEN: ${{ inputs.token }}
