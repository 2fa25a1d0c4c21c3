#include "server.h"

#include <arpa/inet.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { POLL_MS = 20, POLL_LIMIT = 1000 };

static pid_t server;

static int free_port(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    int probe = socket(AF_INET, SOCK_STREAM, 0);

    assert_int_equal(bind(probe, (struct sockaddr *)&address, size), 0);
    assert_int_equal(getsockname(probe, (struct sockaddr *)&address, &size), 0);
    close(probe);
    return ntohs(address.sin_port);
}

static void configure(void)
{
    shell_require("command -v sshd && command -v ssh && command -v ssh-keygen");
    /* Started by root, Debian's sshd wants this empty folder, which only its service makes. */
    if (geteuid() == 0)
        mkdir("/run/sshd", 0755);
    assert_int_equal(
        shell_run("sh \"$KARST_SOURCE/tests/ssh/configure.sh\" %d", free_port()).status, 0);
}

static void launch(void)
{
    shell_output("rm -f sshd.pid && \"$(command -v sshd)\" -t -f sshd_config");
    server = fork();
    assert_true(server >= 0);
    if (server == 0) {
        execl("/bin/sh", "sh", "-c",
              "exec \"$(command -v sshd)\" -De -f \"$PWD/sshd_config\" 2>sshd.log", (char *)NULL);
        _exit(127);
    }
    /* It writes this file once it is listening. */
    for (int i = 0; access("sshd.pid", F_OK) != 0; i++) {
        if (i == POLL_LIMIT)
            fail_msg("sshd did not start: %s", shell_run("cat sshd.log").out);
        poll(NULL, 0, POLL_MS);
    }
}

void server_start(void)
{
    configure();
    launch();
}

void server_start_kiosk(const char *options)
{
    configure();
    /* The block has to overrule these, each of which would keep the guest out. */
    shell_output(
        "printf '%s\\n' 'AuthenticationMethods publickey,publickey' 'AllowGroups staff-only' "
        ">>sshd_config && sed 's/^AllowUsers .*/AllowUsers someone-else/' sshd_config >strict && "
        "mv strict sshd_config");
    assert_int_equal(shell_run("sh \"$KARST_SOURCE/tests/ssh/host.sh\" \"%s\"", options).status, 0);
    shell_output("grep -q \"ForceCommand '$PWD/bin/karst' --kiosk\" sshd_config && "
                 "! grep /var/lib sshd_config && grep 'reload sshd' ran");
    launch();
}

Emulator *server_connect(const char *command, const char *const *env)
{
    /* sshd hands each terminal to the group tty, which in some containers only root may do. */
    if (geteuid() != 0)
        shell_require(SSH " -tt : .; ! grep -q '^chown(' sshd.log");
    return emulator_start((EmulatorSetup){
        .argv = WORDS("ssh", "-F", "ssh_config", "-t", "server", command), .env = env});
}

void server_quit(Emulator *terminal, const char *farewell)
{
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    assert_contains(emulator_screen(terminal), farewell);
    emulator_free(terminal);
}

int server_stop(void **state)
{
    (void)state;
    if (server > 0) {
        kill(server, SIGTERM);
        waitpid(server, NULL, 0);
    }
    server = 0;
    return 0;
}
