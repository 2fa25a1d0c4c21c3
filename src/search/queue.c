#include "search/queue.h"

#include <stdlib.h>

/* Past this many entries of one bucket, the heap is quicker than sorting by insertion. */
enum { MOST_SORTED = 96 };

/* How many bands after `band` the next filled bucket comes. There must be one. */
static size_t gap_after(const Queue *queue, Cost band)
{
    for (size_t gap = 1;;) {
        size_t bucket = ((size_t)band + gap) % QUEUE_BUCKETS;
        uint64_t filled = queue->filled[bucket / WORD_BITS] >> bucket % WORD_BITS;

        if (filled)
            return gap + bits_below(filled);
        gap += WORD_BITS - bucket % WORD_BITS;
    }
}

/* Moves on to the next filled bucket, empties it, and returns the list that it held. */
static uint32_t take_bucket(Queue *queue)
{
    queue->band += (Cost)gap_after(queue, queue->band);

    size_t bucket = (size_t)queue->band % QUEUE_BUCKETS;
    uint32_t first = queue->buckets[bucket];

    queue->buckets[bucket] = 0;
    queue->filled[bucket / WORD_BITS] &= ~(UINT64_C(1) << bucket % WORD_BITS);
    queue->filled_count--;
    return first;
}

void queue_clear(Queue *queue)
{
    while (queue->filled_count)
        take_bucket(queue);
    queue->band = -QUEUE_BUCKETS; /* the first entry taken will say where the ring begins */
    queue->front.count = queue->heap.count = 0;
    queue->links.count = 1; /* link 0 is never used, since 0 ends a list */
    queue->spare = 0;
    queue->failed = false;
}

void queue_free(Queue *queue)
{
    free(queue->front.items);
    free(queue->heap.items);
    free(queue->links.items);
}

/* Puts `entry` at the hole, or as far above it as it belongs. */
static void sift_up(QueueEntry *heap, size_t hole, QueueEntry entry)
{
    for (; hole && entry_before(&entry, &heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = entry;
}

void queue_push_heap(Queue *queue, QueueEntry entry)
{
    if (ARRAY_RESERVE(&queue->heap, queue->heap.count + 1))
        sift_up(queue->heap.items, queue->heap.count++, entry);
    else
        queue->failed = true;
}

static QueueEntry pop_heap(Queue *queue)
{
    QueueEntry *heap = queue->heap.items;
    QueueEntry best = heap[0];
    size_t count = --queue->heap.count;
    size_t hole = 0;

    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += entry_before(&heap[child + 1], &heap[child]) && child + 1 < count;
        heap[hole] = heap[child];
        hole = child;
    }
    sift_up(heap, hole, heap[count]);
    return best;
}

static void insert_in_front(Queue *queue, QueueEntry entry)
{
    QueueEntry *front = queue->front.items;
    size_t hole = queue->front.count++;

    for (; hole && entry_before(&front[hole - 1], &entry); hole--)
        front[hole] = front[hole - 1];
    front[hole] = entry;
}

static void refill_front(Queue *queue)
{
    for (uint32_t index = take_bucket(queue); index;) {
        QueueLink link = queue->links.items[index];

        queue->links.items[index].next = queue->spare;
        queue->spare = index;
        index = link.next;
        if (!queue_is_live(queue, &link.entry))
            continue;
        if (queue->front.count < MOST_SORTED)
            insert_in_front(queue, link.entry);
        else
            queue_push_heap(queue, link.entry);
    }
}

/* Whether the best entry of all is in the heap. */
static bool heap_leads(const Queue *queue)
{
    if (!queue->heap.count)
        return false;
    if (queue->front.count)
        return entry_before(queue->heap.items, &queue->front.items[queue->front.count - 1]);
    return !queue->filled_count || queue->heap.items[0].f >> queue->shift <= queue->band;
}

/* Brings the best live entry to the top of the front. */
void queue_settle(Queue *queue)
{
    queue->failed |= !ARRAY_RESERVE(&queue->front, MAX(queue->front.count, MOST_SORTED) + 1);
    while (!queue->failed) {
        if (heap_leads(queue)) {
            QueueEntry best = pop_heap(queue);

            queue->band = MAX(queue->band, best.f >> queue->shift);
            queue->front.items[queue->front.count++] = best;
        }
        if (!queue->front.count)
            refill_front(queue);
        else if (queue_is_live(queue, &queue->front.items[queue->front.count - 1]))
            return;
        else
            queue_drop(queue);
    }
}

typedef struct {
    const Queue *queue;
    const QueueEntry *limit;
    void (*see)(void *context, QueueEntry entry);
    void *context;
} Traversal;

/* False if the entry is past the limit. */
static bool offer(const Traversal *traversal, const QueueEntry *entry)
{
    if (entry_before(traversal->limit, entry))
        return false;
    if (queue_is_live(traversal->queue, entry))
        traversal->see(traversal->context, *entry);
    return true;
}

/*
 * Goes through the heap depth first, leaving out all below an entry that is past the limit. Places
 * count from 1, so the children of p are 2p and 2p + 1. Dropping the zero bits from the end of
 * p + 1 climbs to the next right-hand child that has not been visited.
 */
static void traverse_heap(const Traversal *traversal)
{
    const Queue *queue = traversal->queue;
    size_t place = 1;

    do {
        if (place <= queue->heap.count && offer(traversal, &queue->heap.items[place - 1]))
            place *= 2;
        else
            place = (place + 1) >> bits_below(place + 1);
    } while (place > 1);
}

static void traverse_ring(const Traversal *traversal)
{
    const Queue *queue = traversal->queue;
    Cost band = queue->band;

    for (size_t i = 0; i < queue->filled_count && band < traversal->limit->f >> queue->shift; i++) {
        band += (Cost)gap_after(queue, band);
        for (uint32_t index = queue->buckets[(size_t)band % QUEUE_BUCKETS]; index;
             index = queue->links.items[index].next)
            offer(traversal, &queue->links.items[index].entry);
    }
}

void queue_each(const Queue *queue, const QueueEntry *limit,
                void (*see)(void *context, QueueEntry entry), void *context)
{
    Traversal traversal = {queue, limit, see, context};
    size_t left = queue->front.count;

    while (left && offer(&traversal, &queue->front.items[left - 1]))
        left--;
    traverse_ring(&traversal);
    traverse_heap(&traversal);
}
