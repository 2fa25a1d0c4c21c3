#!/bin/sh
# Runs the hosting block of docs/ssh.md on the sshd_config in the current folder, for the current
# user, and with the argument in place of its --board. The commands that would change the machine
# are stand-ins, which only note in the file `ran` that they were called.
set -eu

mkdir -p stand-ins
for command in su useradd install; do
    echo "echo $command >>ran" >stand-ins/$command
done
echo 'exec "$@"' >stand-ins/sudo
echo 'echo systemctl "$@" >>ran; [ "$*" = "reload sshd" ]' >stand-ins/systemctl # as on Fedora
chmod +x stand-ins/*

sed -n '/^sudo sh /,/^END$/p' "$KARST_SOURCE/docs/ssh.md" | sed \
    -e "s|/etc/ssh/sshd_config|$PWD/sshd_config|g" \
    -e "s|\(Users\{0,1\}\) cave|\1 $(id -un)|" \
    -e "s|--board /var/lib/karst/board|$1|" \
    -e "s|^sshd -t|& -f sshd_config|" >block
PATH=$PWD/stand-ins:$PATH sh block
