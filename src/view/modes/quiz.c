#include "view/modes/quiz.h"
