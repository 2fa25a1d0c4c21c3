/*
 * An exact priority queue that is quickest for what A* does on a grid, where f
 * creeps upwards. Entries wait unsorted in a ring of buckets, each a narrow band of f. When a
 * bucket's turn comes it is sorted onto a stack, the front, which also takes any new best entry.
 * What fits neither goes into a binary heap, so any order of pushes is served correctly.
 *
 * Nothing is removed from the middle. An entry whose node has a newer serial is stale, and skipped.
 */
#ifndef KARST_SEARCH_QUEUE_H
#define KARST_SEARCH_QUEUE_H

#include "base/bits.h"
#include "search/step.h"

/*
 * What a search knows of one node. Each entry that is put in the queue gets the next serial number.
 * Those only grow, so a label from an earlier query is known by its low serial and needs no
 * clearing.
 */
typedef struct {
    Cost g;
    Node parent;
    uint32_t serial; /* of its latest entry, plus SERIAL_CLOSED once it has been expanded */
} NodeLabel;

/* Serials are even, which leaves the lowest bit of a label's to say that the node is closed. */
enum { SERIAL_CLOSED = 1, SERIAL_STEP = 2 };

/* `first_serial` is the first that the present query gave out. */
static inline VisitState label_state(const NodeLabel *label, uint32_t first_serial)
{
    if (label->serial < first_serial)
        return VISIT_UNSEEN;
    return label->serial & SERIAL_CLOSED ? VISIT_CLOSED : VISIT_OPEN;
}

/* Ordered by f, then rank, then serial, so no two are equal. */
typedef struct {
    Cost f;    /* the priority, which for A* is g + h */
    Cost rank; /* breaks ties */
    uint32_t serial;
    Node node;
} QueueEntry;

typedef struct {
    QueueEntry entry;
    uint32_t next; /* an index into `links`; 0 ends the list */
} QueueLink;

enum { QUEUE_BUCKETS = 1024 };

/* Values of `shift`. A band is about 1/128 of a step, or for jumps, which are long, half a step. */
enum { QUEUE_STEP_SHIFT = 12, QUEUE_JUMP_SHIFT = 18 };

typedef struct {
    const NodeLabel *labels;
    int shift; /* f >> shift is an entry's band */
    Cost band; /* the front holds bands up to this one, and the ring those after it */
    ARRAY_OF(QueueEntry) front; /* the best last */
    ARRAY_OF(QueueEntry) heap;
    ARRAY_OF(QueueLink) links;
    uint32_t spare;                  /* the first of a list of links that are free to use again */
    uint32_t buckets[QUEUE_BUCKETS]; /* the first link of each, or 0 */
    uint64_t filled[QUEUE_BUCKETS / WORD_BITS]; /* a bit for each bucket that is not empty */
    size_t filled_count;
    bool failed; /* memory ran out, and an entry was lost */
} Queue;

/* A zeroed Queue needs `labels`, `shift` and a queue_clear before use. */
void queue_clear(Queue *queue);
void queue_free(Queue *queue);

/*
 * Calls `see` with each entry that is neither stale nor after *limit, in no particular order.
 * `see` may lower the limit as it goes.
 */
void queue_each(const Queue *queue, const QueueEntry *limit,
                void (*see)(void *context, QueueEntry entry), void *context);

/* The parts of queue_push and queue_peek that are needed too seldom to be inline. */
void queue_push_heap(Queue *queue, QueueEntry entry);
void queue_settle(Queue *queue);

static inline bool entry_before(const QueueEntry *a, const QueueEntry *b)
{
    if (a->f != b->f)
        return a->f < b->f;
    return a->rank != b->rank ? a->rank < b->rank : a->serial < b->serial;
}

/* Whether the entry is not stale. */
static inline bool queue_is_live(const Queue *queue, const QueueEntry *entry)
{
    return queue->labels[entry->node].serial == entry->serial;
}

SPECIALISED bool queue_push_ring(Queue *queue, QueueEntry entry)
{
    size_t bucket = (size_t)(entry.f >> queue->shift) % QUEUE_BUCKETS;
    uint32_t link = queue->spare;

    if (link)
        queue->spare = queue->links.items[link].next;
    else if (ARRAY_RESERVE(&queue->links, queue->links.count + 1))
        link = (uint32_t)queue->links.count++;
    else
        return false;
    queue->links.items[link] = (QueueLink){entry, queue->buckets[bucket]};
    queue->filled_count += !queue->buckets[bucket];
    queue->filled[bucket / WORD_BITS] |= UINT64_C(1) << bucket % WORD_BITS;
    queue->buckets[bucket] = link;
    return true;
}

SPECIALISED bool queue_push_front(Queue *queue, QueueEntry entry)
{
    size_t count = queue->front.count;

    return (!count || entry_before(&entry, &queue->front.items[count - 1])) &&
           ARRAY_PUSH(&queue->front, entry);
}

SPECIALISED void queue_push(Queue *queue, QueueEntry entry)
{
    Cost ahead = (entry.f >> queue->shift) - queue->band;

    if (ahead <= 0 ? !queue_push_front(queue, entry)
                   : ahead >= QUEUE_BUCKETS || !queue_push_ring(queue, entry))
        queue_push_heap(queue, entry);
}

/* The best entry, or NULL if memory has run out. There must be a live one. */
SPECIALISED const QueueEntry *queue_peek(Queue *queue)
{
    size_t count = queue->front.count;

    if (!count || !queue_is_live(queue, &queue->front.items[count - 1]) ||
        (queue->heap.count && entry_before(queue->heap.items, &queue->front.items[count - 1])))
        queue_settle(queue);
    return queue->failed ? NULL : &queue->front.items[queue->front.count - 1];
}

/* Removes what queue_peek has just returned. */
static inline void queue_drop(Queue *queue)
{
    queue->front.count--;
}

#endif
