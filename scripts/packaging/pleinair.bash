# shellcheck shell=bash
# Completes from the program's own help, so that it never falls behind.
_pleinair() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices=
  if ((COMP_CWORD == 1)); then
    choices="$("${COMP_WORDS[0]}" --help | sed -n 's/^  \([a-z]\{1,\}\)  .*/\1/p') --help --version"
  elif [[ $word == -* ]]; then
    choices=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-[a-z],\)\{0,1\}\(--[a-z-]*\).*/\2/p')
  elif [[ $before == --* ]]; then
    choices=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -F -e "  $before " | sed -n 's/^[^{]*:{\([^}]*\)}.*/\1/p' | tr , ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _pleinair pleinair
