#include "view/modes/tune.h"
