/*
 * Which nodes are unseen, open and closed, and which open node comes next. This puts the words of
 * the textbook on top of queue.h, breaks ties, and describes each change to a step that is on show.
 */
#ifndef KARST_SEARCH_OPEN_LIST_H
#define KARST_SEARCH_OPEN_LIST_H

#include "search/internal.h"

static inline VisitState node_state(const Search *search, const Side *side, Slot node)
{
    return label_state(&side->labels[node], search->state.first_serial);
}

static inline bool open_list_is_empty(const Side *side)
{
    return side->open_count == 0;
}

/* The lowest priority on the list, or NO_COST if it is empty. */
static inline Cost open_list_lowest(Side *side)
{
    const QueueEntry *lowest = open_list_is_empty(side) ? NULL : queue_peek(&side->queue);

    return lowest ? lowest->f : NO_COST;
}

/* Takes the next node from a list that is not empty, and closes it. NO_NODE if memory ran out. */
Slot open_list_close_lowest(Search *search, Side *side);

/* A rank decides between nodes of equal priority: the lowest goes first, and then the oldest. */
static inline Cost open_list_simple_rank(Ties ties, uint32_t serial, Cost h)
{
    return ties == TIES_H ? h : ties == TIES_LIFO ? -(Cost)serial : 0;
}

/* The rank for TIES_STRAIGHT and TIES_RANDOM, which go by where the node is. */
Cost open_list_position_rank(const Search *search, Node node);

/* What open_list_put and open_list_put_back share. */
SPECIALISED void open_list_enqueue(const Search *search, Side *side, Slot node, Cost priority,
                                   Cost h)
{
    uint32_t serial = side->labels[node].serial;
    Ties ties = search->method.ties;
    Cost rank = ties > TIES_LIFO ? open_list_position_rank(search, search_node(search, node))
                                 : open_list_simple_rank(ties, serial, h);

    queue_push(&side->queue, (QueueEntry){priority, rank, serial, node});
}

/* Opens a node, or gives an open one a new priority. Its h may be needed to break a tie. */
SPECIALISED void open_list_put(Search *search, Side *side, Slot node, Cost priority, Cost h)
{
    VisitState was = node_state(search, side, node);

    side->open_count += was != VISIT_OPEN;
    search->state.reopened += was == VISIT_CLOSED;
    side->labels[node].serial = search->state.next_serial;
    search->state.next_serial += SERIAL_STEP;
    open_list_enqueue(search, side, node, priority, h);
}

/* Adds to search->step what open_list_put has just done to a node that had the label `before`. */
void open_list_report_put(Search *search, Side *side, Slot node, NodeLabel before);

/*
 * After open_list_clear, puts back a node whose label says that it is open. Unlike open_list_put,
 * this keeps the node's age, so ties are broken as they were.
 */
void open_list_put_back(Search *search, Side *side, Slot node, Cost priority, Cost h);

/* Empties the list and leaves the labels as they are. */
void open_list_clear(Side *side);

#endif
