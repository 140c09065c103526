# Sourced by the launchers, and written for bash 3.2, which macOS has.
#
# Java takes file names and arguments in the locale's encoding. That is ASCII in the C locale, and
# also if LANG or any LC_ variable names a locale that is not installed, of which `locale` complains.
if ! command -v locale >/dev/null; then
  export LC_ALL=C.UTF-8
else
  case $(locale charmap 2>&1) in
    *[[:space:]]* | ANSI_X3.4-1968 | *ASCII | '')
      for candidate in C.UTF-8 en_US.UTF-8 $(locale -a 2>/dev/null); do
        if [[ $(env LC_ALL="$candidate" locale charmap 2>&1) == UTF-8 ]]; then
          export LC_ALL=$candidate
          break
        fi
      done
      ;;
  esac
fi
