#!/bin/sh
# Writes keys, and settings for sshd and ssh on the loopback port given, into the current folder.
set -eu

for key in host_key user_key; do
    [ -f $key ] || ssh-keygen -q -t ed25519 -N '' -f $key
done
echo "server $(cat host_key.pub)" >known_hosts

cat >sshd_config <<END
ListenAddress 127.0.0.1:$1
HostKey $PWD/host_key
PidFile $PWD/sshd.pid
AuthorizedKeysFile $PWD/user_key.pub
AllowUsers $(id -un)
PasswordAuthentication no
KbdInteractiveAuthentication no
StrictModes no
AcceptEnv LANG LC_*
SetEnv HOME=$PWD XDG_STATE_HOME=$PWD
Subsystem sftp internal-sftp
END

cat >ssh_config <<END
HostName 127.0.0.1
Port $1
HostKeyAlias server
UserKnownHostsFile $PWD/known_hosts
IdentityFile $PWD/user_key
IdentitiesOnly yes
IdentityAgent none
BatchMode yes
KexAlgorithms curve25519-sha256
SendEnv LANG LC_*
END
