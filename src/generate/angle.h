/* Directions in integers, because the C library's sine may differ from one machine to the next. */
#ifndef KARST_GENERATE_ANGLE_H
#define KARST_GENERATE_ANGLE_H

#include "base/geometry.h"

/* Angles are in degrees, clockwise from east. Any value will do, including a negative one. */
enum { RIGHT_ANGLE = 90, HALF_TURN = 180, FULL_TURN = 360 };

/* `length` times the sine of the angle. */
static inline int angle_sine(int angle, int length)
{
    enum { ONE = 10000 };
    static const int16_t sines[RIGHT_ANGLE + 1] = {
        0,    175,  349,  523,  698,  872,  1045, 1219, 1392, 1564, 1736, 1908, 2079,
        2250, 2419, 2588, 2756, 2924, 3090, 3256, 3420, 3584, 3746, 3907, 4067, 4226,
        4384, 4540, 4695, 4848, 5000, 5150, 5299, 5446, 5592, 5736, 5878, 6018, 6157,
        6293, 6428, 6561, 6691, 6820, 6947, 7071, 7193, 7314, 7431, 7547, 7660, 7771,
        7880, 7986, 8090, 8192, 8290, 8387, 8480, 8572, 8660, 8746, 8829, 8910, 8988,
        9063, 9135, 9205, 9272, 9336, 9397, 9455, 9511, 9563, 9613, 9659, 9703, 9744,
        9781, 9816, 9848, 9877, 9903, 9925, 9945, 9962, 9976, 9986, 9994, 9998, 10000};
    int turned = angle - divide_down(angle, FULL_TURN) * FULL_TURN;
    int within_half = turned < HALF_TURN ? turned : turned - HALF_TURN;
    int sine = (int)((int64_t)length * sines[MIN(within_half, HALF_TURN - within_half)] / ONE);

    return turned < HALF_TURN ? sine : -sine;
}

/* The point that is `distance` away from another, in the direction of the angle. */
static inline Point angle_step(Point from, int angle, int distance)
{
    return (Point){from.x + angle_sine(angle + RIGHT_ANGLE, distance),
                   from.y + angle_sine(angle, distance)};
}

#endif
