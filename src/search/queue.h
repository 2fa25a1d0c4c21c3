/*
 * The open list: an exact priority queue that is quickest for what A* does on a grid, where f
 * creeps upwards. Entries wait unsorted in a ring of buckets, each a narrow band of f. When a
 * bucket's turn comes it is sorted onto a stack, the front, which also takes any new best entry.
 * What fits neither goes into a binary heap, so any order of pushes is served correctly.
 *
 * Nothing is removed from the middle. An entry whose node has a newer ticket is stale, and skipped.
 */
#ifndef KARST_SEARCH_QUEUE_H
#define KARST_SEARCH_QUEUE_H

#include "base/bits.h"
#include "world/node.h"

/*
 * What is known of one node. A ticket is the serial number of an entry in the queue. Tickets only
 * grow, so an earlier query's labels are recognised by their low tickets and need no clearing.
 */
typedef struct {
    Cost g;
    Node parent;
    uint32_t ticket; /* of its latest entry, plus TICKET_CLOSED once it has been expanded */
} Label;

enum { TICKET_CLOSED = 1, TICKET_STEP = 2 };

/* Ordered by f, then rank, then ticket, so no two are equal. */
typedef struct {
    Cost f, rank;
    uint32_t ticket;
    Node node;
} Entry;

typedef struct {
    Entry entry;
    uint32_t next; /* an index into `links`; 0 ends the list */
} QueueLink;

enum { QUEUE_BUCKETS = 1024 };

/* Values of `shift`: bands of about 1/128 of a step, or half a step for jumps, which raise f more.
 */
enum { QUEUE_STEP_SHIFT = 12, QUEUE_JUMP_SHIFT = 18 };

typedef struct {
    const Label *labels;
    int shift;             /* f >> shift is an entry's band */
    Cost band;             /* the front holds none later, and the ring only later ones */
    ARRAY_OF(Entry) front; /* the best last */
    ARRAY_OF(Entry) heap;
    ARRAY_OF(QueueLink) links;
    uint32_t spare; /* the list of links to use again */
    uint32_t buckets[QUEUE_BUCKETS];
    uint64_t filled[QUEUE_BUCKETS / WORD_BITS]; /* a bit for each bucket */
    size_t filled_count;
    bool failed; /* memory ran out, and an entry was lost */
} Queue;

/* A zeroed Queue needs `labels`, `shift` and a queue_clear before use. */
void queue_clear(Queue *queue);
void queue_free(Queue *queue);

/* Shows `see` each live entry that is not after *limit, in no order. It may lower the limit. */
void queue_each(const Queue *queue, const Entry *limit, void (*see)(void *context, Entry entry),
                void *context);

/* The slow halves of queue_push and queue_peek. */
void queue_push_heap(Queue *queue, Entry entry);
void queue_settle(Queue *queue);

static inline bool entry_before(const Entry *a, const Entry *b)
{
    if (a->f != b->f)
        return a->f < b->f;
    return a->rank != b->rank ? a->rank < b->rank : a->ticket < b->ticket;
}

static inline bool queue_is_live(const Queue *queue, const Entry *entry)
{
    return queue->labels[entry->node].ticket == entry->ticket;
}

SPECIALISED bool queue_push_ring(Queue *queue, Entry entry)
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

SPECIALISED bool queue_push_front(Queue *queue, Entry entry)
{
    size_t count = queue->front.count;

    return (!count || entry_before(&entry, &queue->front.items[count - 1])) &&
           ARRAY_PUSH(&queue->front, entry);
}

SPECIALISED void queue_push(Queue *queue, Entry entry)
{
    Cost ahead = (entry.f >> queue->shift) - queue->band;

    if (ahead <= 0 ? !queue_push_front(queue, entry)
                   : ahead >= QUEUE_BUCKETS || !queue_push_ring(queue, entry))
        queue_push_heap(queue, entry);
}

/* The best entry, or NULL if memory has run out. There must be a live one. */
SPECIALISED const Entry *queue_peek(Queue *queue)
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
