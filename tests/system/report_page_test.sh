#!/usr/bin/env bash
# The diff report works in a browser, needs no other file, and keeps file names as text.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need chromium xmllint

name='<img src=x onerror=document.title=1>&"'
mkdir -p 'a</script>' b
pleinair render scene.yaml --frames 1-3 -o "a</script>/$name.#.png"
cp 'a</script>'/* b/
pleinair render scene.yaml --frames 2 -o "b/$name.#.png" --set style.seed=1
exits 1 pleinair diff 'a</script>' b --report report --junit junit.xml
[[ $(xmllint --xpath 'string(//testcase[failure]/@name)' junit.xml) == "$name.2.png" ]] || fail "JUnit lost the name"
[[ $(ls report) == index.html ]] || fail "the report is not one file"

# A copy that also drives the page as a user would.
cat report/index.html - >driven.html <<'HTML'
<script>
  addEventListener("load", () => {
    const slider = document.getElementById("slider");
    slider.value = 20;
    slider.dispatchEvent(new Event("input"));
    const widths = [...document.images].map((image) => image.naturalWidth);
    const opened = document.getElementById("chosen").textContent.slice(-5);
    document.querySelector("#rows tr").click();
    document.title += ` widths=${widths} bars=${document.querySelectorAll("#plot rect").length} opened=${opened}`
      + ` clicked=${document.getElementById("chosen").textContent.slice(-5)}`;
  });
</script>
HTML
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update
  --disable-sync --user-data-dir="$work/profile")
((EUID != 0)) || flags+=(--no-sandbox)
chromium "${flags[@]}" --dump-dom "file://$work/driven.html" >dom 2>chromium.log
mentions dom '<title>pleinair diff widths=160,160,160 bars=3 opened=2.png clicked=1.png</title>' 'inset(0px 80% 0px 0px)' \
  '<td>&lt;img src=x onerror=document.title=1&gt;&amp;".2.png</td>' 'Reference: a&lt;/script&gt;'
