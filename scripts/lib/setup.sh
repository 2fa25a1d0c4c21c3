# shellcheck shell=sh
# Installing what is missing, and building. Sourced with $root set to the top of the checkout.
# Nothing here reads standard input or writes standard output: those belong to karst.
: "${root:?}"

has() {
    command -v "$1" >/dev/null 2>&1
}

has_header() {
    echo "#include <$1>" | ${CC:-cc} -E - >/dev/null 2>&1
}

has_library() {
    pkg-config --exists "$1" 2>/dev/null
}

# Asks for the thing itself, since it need not have come from the Debian package named.
is_present() {
    case $1 in
    gcc) has "${CC:-cc}" ;;
    libc6-dev) has_header stdio.h ;;
    ninja-build) has ninja || has samu ;;
    libncurses-dev) has_library ncursesw || has_header curses.h ;;
    libpng-dev) has_library libpng ;;
    libgif-dev) has_header gif_lib.h ;;
    libjpeg-dev) has_library libjpeg ;;
    libsqlite3-dev) has_library sqlite3 ;;
    libcmocka-dev) has_library cmocka ;;
    libvterm-dev) has_library vterm ;;
    openssh-server) has sshd || [ -x /usr/sbin/sshd ] ;;
    openssh-client) has ssh ;;
    dpkg-dev) has dpkg-shlibdeps ;;
    groff-base) has groff ;;
    lib* | python3-* | fonts-* | ncurses-term)
        dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed'
        ;;
    *) has "$1" ;;
    esac
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

can_install() {
    has apt-get && { [ "$(id -u)" -eq 0 ] || has sudo; }
}

# Installs those of the build tools, the optional libraries and the packages named that are missing.
# Where nothing can be installed, karst is built without the optional libraries that are absent.
need() {
    missing=
    ! can_install || set -- libpng-dev libgif-dev libjpeg-dev libsqlite3-dev "$@"
    for package in gcc libc6-dev meson ninja-build pkg-config libncurses-dev "$@"; do
        is_present "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    if ! can_install; then
        echo "Please install these (the names are Debian's), then try again:$missing" >&2
        exit 2
    fi
    echo "Installing with apt:$missing" >&2
    # One unreachable source makes the update fail, but need not stop the installation.
    as_root apt-get update -qq </dev/null >&2 || true
    # shellcheck disable=SC2086 # a list of words
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends $missing </dev/null >&2
}

# Shows a command's output only if it fails, and then without Ninja's count of its steps.
quietly() {
    output=$("$@" </dev/null 2>&1) && return
    printf '%s\n' "$output" | grep -v '^\[[0-9]*/[0-9]*\] ' >&2
    return 2
}

# feature NAME PACKAGE: the Meson option that turns an optional library on, if it is here.
feature() {
    if is_present "$2"; then echo "-D$1=enabled"; else echo "-D$1=auto"; fi
}

# configure FOLDER [MESON OPTION]...: a new folder gets each optional library unless told otherwise.
configure() {
    folder=$1
    shift
    if [ ! -f "$folder/build.ninja" ]; then
        echo "Building in $folder" >&2
        quietly meson setup "$(feature png libpng-dev)" "$(feature gif libgif-dev)" \
            "$(feature jpeg libjpeg-dev)" "$(feature board libsqlite3-dev)" "$@" "$folder" "$root"
    elif [ $# -gt 0 ]; then
        quietly meson configure "$@" "$folder"
    fi
}
