#include "cli/kiosk.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/shell_quote.h"
#include "board/board.h"
#include "cli/command_table.h"
#include "formats/bundled.h"
#include "game/board_entry.h"

enum { DEFAULT_IDLE_SECONDS = 600, GUEST_COMMAND_SIZE = 80, SSH_COMMAND_SIZE = 320 };

/* What kiosk_admit keeps for kiosk_command and kiosk_describe. */
static struct {
    Arguments arguments; /* as the host gave them, without the guest's changes */
    char words[GUEST_COMMAND_SIZE];
    char ssh_command[SSH_COMMAND_SIZE];
} host;

/* Letters, digits and inner dashes: nothing that looks like a path, an option or shell syntax. */
static bool is_plain(const char *word)
{
    for (const char *c = word; *c; c++) {
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == word))
            return false;
    }
    return true;
}

/* Play, watch or explore: the modes that can go with any place. */
static const Command *find_mode(const char *word)
{
    const Command *command = command_find(word);

    return command && command_takes(command, OPTION_KIOSK) && !command->newer_than_1_0 ? command
                                                                                       : NULL;
}

/*
 * Whether the word can name a seed, a bundled level or the daily cave. In version 1.0 the names of
 * newer commands were seeds, and they still are wherever a guest cannot run that command.
 */
static bool is_place(const char *word)
{
    const Command *command = command_find(word);

    return is_plain(word) && strcmp(word, "help") != 0 &&
           (!command || (command->newer_than_1_0 &&
                         !(command->needs_board && host.arguments.given[OPTION_BOARD])));
}

static bool is_seed(const char *word)
{
    return is_place(word) && bundled_find(word) < 0 && strcmp(word, "daily") != 0;
}

/* A guest's choice of place replaces the host's, along with the ends that went with it. */
static bool take_place(Arguments *arguments, const char *word, Error *error)
{
    Request *request = &arguments->request;

    request->level = request->from = request->to = NULL;
    arguments->given[OPTION_DAILY] = NULL;
    if (is_seed(word)) {
        arguments->given[OPTION_SEED] = "";
        return request_parse_seed(request, word, error);
    }
    if (bundled_find(word) >= 0) {
        request->level = word;
    } else {
        arguments->given[OPTION_DAILY] = "";
        arguments->fit = false;
        request->recipe = recipe_default();
    }
    return is_place(word);
}

static bool take_size_or_style(Arguments *arguments, const char *word, Error *error)
{
    if (recipe_parse(&arguments->request.recipe, RECIPE_SIZE, word, error)) {
        arguments->fit = false;
        return true;
    }
    arguments->given[OPTION_STYLE] = "";
    return recipe_parse(&arguments->request.recipe, RECIPE_STYLE, word, error);
}

/*
 * The descent has no levels, so the word that goes with it is a seed or `daily`. With a board it
 * may be a name instead, and with no word at all a guest gets the board's descent, not the host's.
 */
static bool take_descent(Arguments *arguments, const char *word, Error *error)
{
    if (word && strcmp(word, "daily") == 0)
        return take_place(arguments, word, error);
    if (arguments->given[OPTION_BOARD] && !(word && entry_name_looks_like_a_seed(word))) {
        arguments->request.level = NULL;
        arguments->given[OPTION_SEED] = arguments->given[OPTION_DAILY] = NULL;
        arguments->given[OPTION_NAME] = word;
        return !word || run_check_name(word, error);
    }
    if (!word)
        return true;
    arguments->request.level = NULL;
    arguments->given[OPTION_DAILY] = NULL;
    arguments->given[OPTION_SEED] = "";
    return is_plain(word) && request_parse_seed(&arguments->request, word, error);
}

/* In version 1.1 `descend` was a seed, and beside a mode or a size it still is. */
static bool asks_for_descent(const char *word, const char *other)
{
    return word && strcmp(word, "descend") == 0 &&
           !(other &&
             (find_mode(other) || recipe_parse(&(Recipe){0}, RECIPE_SIZE, other, &(Error){0})));
}

/* At most one mode and one place, in either order. A size and a style may follow a seed. */
static bool take_game(Arguments *arguments, const char *const *words, Error *error)
{
    const Command *mode = NULL;
    const char *place = NULL;
    bool taken = true;

    for (int i = 0; i < 2 && !words[2]; i++) {
        if (asks_for_descent(words[i], words[1 - i])) {
            arguments->command = command_find(words[i]);
            return take_descent(arguments, words[1 - i], error);
        }
    }
    for (const char *word; taken && (word = *words); words++) {
        if (!mode && find_mode(word)) {
            mode = find_mode(word);
        } else if (!place) {
            place = word;
            taken = take_place(arguments, word, error);
        } else {
            taken = is_seed(place) && take_size_or_style(arguments, word, error);
        }
    }
    if (mode)
        arguments->command = mode;
    else if (place && arguments->command->needs_board)
        arguments->command = command_table;
    return taken &&
           (arguments->command->mode != MODE_DESCEND || take_descent(arguments, place, error));
}

/* `race` may be followed by a name, and `board` by --json. */
static bool take_board_command(Arguments *arguments, const Command *command,
                               const char *const *words, Error *error)
{
    const char *word = words[1];
    bool named = command_takes(command, OPTION_NAME);

    if (!board_is_supported(error))
        return false;
    arguments->command = command;
    if (!word)
        return true;
    arguments->given[named ? OPTION_NAME : OPTION_JSON] = word;
    if (words[2] || (!named && strcmp(word, "--json") != 0))
        return error_set(error, "this kiosk takes only a name after race, and --json after board");
    return !named || run_check_name(word, error);
}

static bool take_guest_command(Arguments *arguments, const char *text, Error *error)
{
    const char *board = arguments->given[OPTION_BOARD];

    if (snprintf(host.words, sizeof host.words, "%s", text) < (int)sizeof host.words) {
        const char *words[GUEST_COMMAND_SIZE] = {strtok(host.words, " ")};
        const Command *command = words[0] && board ? command_find(words[0]) : NULL;

        for (int i = 0; words[i]; i++)
            words[i + 1] = strtok(NULL, " ");
        if (command && command->needs_board)
            return take_board_command(arguments, command, words, error);
        if (take_game(arguments, words, error))
            return true;
    }
    return error_set(
        error,
        "this kiosk takes only %sa mode (play, watch, explore, descend) and a seed, a level's "
        "name or daily, as in: %s explore 42",
        board ? "race, race NAME, board, descend NAME, or " : "", host.ssh_command);
}

/* sshd tells us the address and port that the guest reached, but not the name that they used. */
static void add_reached_address(Text *command)
{
    const char *connection = getenv("SSH_CONNECTION");
    const char *user = getenv("USER");
    char machine[256] = "host";
    char port[8] = "22";

    if (!connection || sscanf(connection, "%*s %*s %255s %7s", machine, port) != 2)
        gethostname(machine, sizeof machine - 1);
    if (strcmp(port, "22") != 0) {
        text_puts(command, " -p ");
        shell_quote(command, port);
    }
    text_puts(command, " ");
    if (user) {
        shell_quote(command, user);
        text_puts(command, "@");
    }
    shell_quote(command, machine);
}

/* The host's address may be several words, as in "-p 2222 cave@example.org". */
static void add_given_address(Text *command, const char *address)
{
    char words[SSH_COMMAND_SIZE];

    snprintf(words, sizeof words, "%s", address);
    for (const char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        text_puts(command, " ");
        shell_quote(command, word);
    }
}

static void find_ssh_command(const char *address, char command[SSH_COMMAND_SIZE])
{
    Text words = {0};

    if (address)
        add_given_address(&words, address);
    else
        add_reached_address(&words);
    snprintf(command, SSH_COMMAND_SIZE, "ssh -t%s", text_string(&words));
    text_free(&words);
}

bool kiosk_admit(Arguments *arguments, Error *error)
{
    const Recipe *recipe = &arguments->request.recipe;
    const char *text = getenv("SSH_ORIGINAL_COMMAND");

    host.arguments = *arguments;
    find_ssh_command(arguments->given[OPTION_ADDRESS], host.ssh_command);
    if (!arguments->given[OPTION_IDLE])
        arguments->numbers[OPTION_IDLE] = DEFAULT_IDLE_SECONDS;
    if (text && !take_guest_command(arguments, text, error))
        return false;
    return MAX(recipe->width, recipe->height) <= KIOSK_MAX_SIDE ||
           error_set(error, "a kiosk's caves are at most %dx%d", KIOSK_MAX_SIDE, KIOSK_MAX_SIDE);
}

const char *kiosk_command(void)
{
    return host.ssh_command;
}

void kiosk_describe(const Request *request, Text *words)
{
    const Recipe *usual = &host.arguments.request.recipe;
    const Recipe *recipe = &request->recipe;
    const char *seed = request_seed_text(request);

    if (request->level) {
        text_puts(words, request->level);
        return;
    }
    if (seed && is_seed(seed) && !asks_for_descent(seed, NULL))
        text_puts(words, seed);
    else
        text_printf(words, "%" PRIu64, recipe->seed);
    if (host.arguments.fit || recipe->width != usual->width || recipe->height != usual->height)
        text_printf(words, " %dx%d", recipe->width, recipe->height);
    if (recipe->style != usual->style)
        text_printf(words, " %s", style_names[recipe->style]);
}
