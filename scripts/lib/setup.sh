# shellcheck shell=sh
# Installing what is missing, and building. Sourced with $root set to the top of the checkout.
# Nothing here reads standard input or writes standard output: those belong to karst.
: "${root:?}"

has() {
    command -v "$1" >/dev/null 2>&1
}

has_header() {
    # shellcheck disable=SC2086 # lists of words
    echo "#include <$1>" | ${CC:-cc} ${CPPFLAGS-} -E - >/dev/null 2>&1
}

has_library() {
    pkg-config --exists "$1" 2>/dev/null
}

# search_in PREFIX: has the compiler, the linker and pkg-config look there too.
search_in() {
    export CPPFLAGS="${CPPFLAGS-} -isystem $1/include" LDFLAGS="${LDFLAGS-} -L$1/lib"
    export PKG_CONFIG_PATH="${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$1/lib/pkgconfig"
}

# Homebrew keeps its ncurses out of sight, since macOS has an older one. giflib has no pkg-config
# file, and the compilers of macOS and FreeBSD do not look where their packages put it.
find_packages() {
    if has brew; then
        for formula in ncurses giflib; do
            prefix=$(brew --prefix "$formula" </dev/null 2>/dev/null) || continue
            [ ! -d "$prefix" ] || search_in "$prefix"
        done
    elif [ "$(uname)" = FreeBSD ]; then
        search_in /usr/local
    fi
}

# Asks for the thing itself, since it need not have come from the Debian package named.
is_present() {
    case $1 in
    gcc) has "${CC:-cc}" ;;
    libc6-dev) has_header stdio.h ;;
    ninja-build) has ninja || has samu ;;
    libncurses-dev) has_library ncursesw ;;
    libpng-dev) has_library libpng ;;
    libgif-dev) has_header gif_lib.h ;;
    libjpeg-dev) has_library libjpeg ;;
    libsqlite3-dev) has_library sqlite3 ;;
    libcmocka-dev) has_library cmocka ;;
    libvterm-dev) has_library vterm ;;
    openssh-server) has sshd || [ -x /usr/sbin/sshd ] ;;
    musl-tools) has musl-gcc ;;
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

# Prints the command that installs the build tools and the libraries with this package manager.
install_command() {
    case $1 in
    apt-get) echo "apt-get install gcc libc6-dev meson ninja-build pkg-config libncurses-dev" \
        "libpng-dev libgif-dev libjpeg-dev libsqlite3-dev" ;;
    dnf) echo "dnf install gcc meson ninja-build pkgconf-pkg-config ncurses-devel" \
        "libpng-devel giflib-devel libjpeg-turbo-devel sqlite-devel" ;;
    pacman) echo "pacman -S --needed gcc meson ninja pkgconf ncurses" \
        "libpng giflib libjpeg-turbo sqlite" ;;
    apk) echo "apk add gcc musl-dev meson pkgconf ncurses-dev" \
        "libpng-dev giflib-dev libjpeg-turbo-dev sqlite-dev" ;;
    brew) echo "brew install meson ninja pkgconf ncurses libpng giflib jpeg-turbo sqlite" ;;
    pkg) echo "pkg install meson ninja pkgconf ncurses png giflib jpeg-turbo sqlite3" ;;
    esac
}

# refuse REASON: ends the script, with the command for this system's package manager if it is known.
refuse() {
    echo "$1" >&2
    for manager in apt-get dnf pacman apk brew pkg; do
        has $manager || continue
        echo "This installs what the game needs, and its four optional libraries:" >&2
        echo "    $(install_command $manager)" >&2
        break
    done
    exit 2
}

# is_older VERSION OTHER: compares the first two numbers of each.
is_older() {
    printf '%s.0\n%s.0\n' "$1" "$2" |
        awk -F . '{ v[NR] = 1000 * $1 + $2 } END { exit !(v[1] < v[2]) }'
}

# least_version FILE NAME: the version that follows >= on the line of a meson.build with that name.
least_version() {
    sed -n "s/.*$2.*'>=\([0-9.]*\)'.*/\1/p" "$root/$1"
}

check_versions() {
    least=$(least_version meson.build meson_version) found=$(meson --version)
    if is_older "$found" "$least"; then
        echo "karst needs Meson $least or later, and this is $found." \
            "For a newer one, run 'pip3 install --user meson' and put ~/.local/bin first in PATH." >&2
        exit 2
    fi
    least=$(least_version src/tui/meson.build ncursesw) found=$(pkg-config --modversion ncursesw)
    if is_older "$found" "$least"; then
        refuse "karst needs ncurses $least or later, and this is $found. If there is a newer one, \
put its lib/pkgconfig in PKG_CONFIG_PATH."
    fi
}

install_with_apt() {
    echo "Installing with apt: $*" >&2
    # One unreachable source makes the update fail, but need not stop the installation.
    as_root apt-get update -qq </dev/null >&2 || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "$@" </dev/null >&2
}

# Installs those of the build tools, the optional libraries and the packages named that are missing.
# Where nothing can be installed, karst is built without the optional libraries that are absent.
need() {
    missing=
    find_packages
    ! can_install || set -- libpng-dev libgif-dev libjpeg-dev libsqlite3-dev "$@"
    for package in gcc libc6-dev meson ninja-build pkg-config libncurses-dev "$@"; do
        is_present "$package" || missing="$missing $package"
    done
    if [ -n "$missing" ]; then
        can_install || refuse "These are missing (the names are Debian's):$missing"
        # shellcheck disable=SC2086 # a list of words
        install_with_apt $missing
    fi
    check_versions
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
