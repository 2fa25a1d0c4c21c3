#include "view/modes/race.h"
