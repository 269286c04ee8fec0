/*
 * The idempotent queues (LIFO, DOUBLE_ENDED or FIFO): an owner and two thieves, with growth and a
 * one-bit tag. The owner puts and takes one task at a time, or two as putAll and takeUpTo do.
 * No task may be lost, and a thief that gets one must see its slot and the data prepared for it.
 *
 * The owner's stores wait in a buffer, so its later loads overtake them. A plain or opaque store may
 * also overtake any earlier store to another address, unless a fence lies between them. A release
 * overtakes none. A thief's loads are acquires or lie between an acquire and its CAS, so they stay in
 * order.
 *
 * Broken on purpose: WRAPPING_TAG lets the tag come round, PLAIN_PUBLISH drops the ordering after
 * put's slots, and UNFENCED_REUSE the fence before them. Only in a batch, PLAIN_BATCH drops the
 * former, and UNTAGGED_BATCH leaves the tag as it was.
 */
#if defined(LONG) || defined(UNTAGGED_BATCH)
#define PUTS 4
#else
#define PUTS 3
#endif
#define BUFFER 4

/* Spares a long search for a fault that only batches have. */
#ifdef UNTAGGED_BATCH
#define SINGLES false
#else
#define SINGLES true
#endif

/* Addresses. Array a has 2 << a slots. Each put starts at most one new segment. */
#define PUBLISHED 0
#define HEAD 1
#define TAIL 2
#define ANCHOR(segment) (3 + (segment))
#define ARRAY(segment) (9 + (segment))
#define CAPACITY(array) (2 << (array))
#define SLOT(array, position) (13 + CAPACITY(array) + (position) % CAPACITY(array))
#define PREPARED 29
byte memory[30];

#define PACK(first, size, tag) ((tag) * 64 + (first) * 8 + (size))
#define SIZE(anchor) ((anchor) % 8)
#define FIRST(anchor) ((anchor) / 8 % 8)
#define TAG(anchor) ((anchor) / 64)

/* The orders of a store. FENCED is a plain one just after a fence. */
#define PLAIN 0
#define RELEASE 1
#define FENCED 2

#ifdef PLAIN_PUBLISH
#define PUBLISH(order) PLAIN
#elif defined(PLAIN_BATCH)
#define PUBLISH(order) (count > 1 -> PLAIN : order)
#else
#define PUBLISH(order) order
#endif

#ifdef UNFENCED_REUSE
#define REUSE PLAIN
#else
#define REUSE FENCED
#endif

byte waiting, addresses[BUFFER], values[BUFFER], orders[BUFFER];
hidden byte k;
byte extracted, finished;

inline store(address, value, order) {
  d_step {
    waiting < BUFFER;
    addresses[waiting] = address; values[waiting] = value; orders[waiting] = order; waiting++
  }
}

inline load(address, into) {
  d_step {
    into = memory[address];
    for (k : 0 .. BUFFER - 1) {
      if :: k < waiting && addresses[k] == address -> into = values[k] :: else fi
    }
    k = 0
  }
}

inline commit(entry) {
  memory[addresses[entry]] = values[entry];
  for (k : entry .. BUFFER - 2) {
    addresses[k] = addresses[k + 1]; values[k] = values[k + 1]; orders[k] = orders[k + 1]
  }
  addresses[BUFFER - 1] = 0; values[BUFFER - 1] = 0; orders[BUFFER - 1] = 0; waiting--
}

#define PASSES(entry, earlier) (earlier >= entry || \
    (addresses[entry] != addresses[earlier] && orders[earlier + 1] != FENCED))
#define OVERTAKES(entry) (entry < waiting && orders[entry] == PLAIN && \
    PASSES(entry, 0) && PASSES(entry, 1) && PASSES(entry, 2))

active proctype storeBuffer() {
end:
  do
  :: d_step { waiting > 0 -> commit(0) }
  :: d_step { OVERTAKES(1) -> commit(1) }
  :: d_step { OVERTAKES(2) -> commit(2) }
  :: d_step { OVERTAKES(3) -> commit(3) }
  od
}

inline record(task) {
  d_step { assert(task != 0); extracted = extracted | (1 << task); task = 0 }
}

inline recordStolen(task) {
  assert(task <= memory[PREPARED]);
  record(task)
}

inline grow(from, until) {
  for (position : from .. until - 1) {
    load(SLOT(array, position), task);
    store(SLOT(array + 1, position), task, PLAIN)
  }
  atomic { array++; position = 0; task = 0 }
}

inline write(from, order) {
  store(SLOT(array, from), puts + 1, order);
  if :: count > 1 -> store(SLOT(array, from + 1), puts + 2, PLAIN) :: else fi
}

inline read(from) {
  load(SLOT(array, from), task);
  record(task);
  if :: count > 1 -> load(SLOT(array, from + 1), task); record(task) :: else fi
}

#ifdef FIFO
/* Like the code, put reads the head only when the room that it knew of is used up. */
inline put() {
  if
  :: tail + count > roomUntil ->
    load(HEAD, seen);
    if
    :: tail + count > seen + CAPACITY(array) -> grow(seen, tail); store(PUBLISHED, array, RELEASE)
    :: else
    fi;
    roomUntil = seen + CAPACITY(array);
    write(tail, REUSE)
  :: else -> write(tail, PLAIN)
  fi;
  tail = tail + count;
  store(TAIL, tail, PUBLISH(RELEASE))
}

inline take() {
  load(HEAD, seen);
  drained = (seen == tail);
  if
  :: drained
  :: tail - seen >= count -> read(seen); store(HEAD, seen + count, PLAIN)
  :: else
  fi
}

inline steal() {
  seen = memory[HEAD];
  if
  :: seen < memory[TAIL] ->
    array = memory[PUBLISHED];
    task = memory[SLOT(array, seen)];
    atomic { if :: memory[HEAD] == seen -> memory[HEAD] = seen + 1; recordStolen(task) :: else fi }
  :: else
  fi
}
#else
#ifdef WRAPPING_TAG
#define SPENT(anchor) false
#else
#define SPENT(anchor) (TAG(anchor) == 1)
#endif

#define FULL (SIZE(seen) + count > CAPACITY(array))

inline put() {
  load(ANCHOR(segment), seen);
  if
  :: FULL || SPENT(seen) ->
    if :: FULL -> grow(FIRST(seen), FIRST(seen) + SIZE(seen)) :: else fi;
    atomic { segment++; seen = seen % 64 }
    store(ARRAY(segment), array, PLAIN);
    store(ANCHOR(segment), seen, RELEASE);
    store(PUBLISHED, segment, RELEASE)
  :: else
  fi;
  write(FIRST(seen) + SIZE(seen), REUSE);
#ifdef UNTAGGED_BATCH
  if :: count > 1 -> seen = seen ^ 64 :: else fi;
#endif
  store(ANCHOR(segment), PACK(FIRST(seen), SIZE(seen) + count, 1 - TAG(seen)), PUBLISH(FENCED))
}

inline take() {
  load(ANCHOR(segment), seen);
  drained = (SIZE(seen) == 0);
  if
  :: drained
  :: SIZE(seen) >= count ->
    read(FIRST(seen) + SIZE(seen) - count);
    store(ANCHOR(segment), seen - count, PLAIN)
  :: else
  fi
}

#ifdef LIFO
#define STOLEN_AT (SIZE(seen) - 1)
#define AFTER_STEAL (seen - 1)
#else
#define STOLEN_AT FIRST(seen)
#define AFTER_STEAL PACK((FIRST(seen) + 1) % CAPACITY(array), SIZE(seen) - 1, TAG(seen))
#endif

inline steal() {
  segment = memory[PUBLISHED];
  d_step { seen = memory[ANCHOR(segment)]; array = memory[ARRAY(segment)] }
  if
  :: SIZE(seen) > 0 ->
    task = memory[SLOT(array, STOLEN_AT)];
    atomic {
      if
      :: memory[ANCHOR(segment)] == seen -> memory[ANCHOR(segment)] = AFTER_STEAL; recordStolen(task)
      :: else
      fi
    }
  :: else
  fi
}
#endif

active proctype owner() {
  byte puts, count, segment, array, seen, task, position, tail, roomUntil;
  bool drained;
  do
  :: puts < PUTS ->
    if :: SINGLES -> count = 1 :: puts + 2 <= PUTS -> count = 2 fi;
    store(PREPARED, puts + count, PLAIN);
    put();
    d_step { puts = puts + count; drained = false; seen = 0; count = 0 }
  :: !drained -> if :: SINGLES -> count = 1 :: count = 2 fi; take(); d_step { seen = 0; count = 0 }
  :: puts == PUTS && drained -> break
  od;
  finished == 2;
  assert(extracted == (2 << PUTS) - 2)
}

active [2] proctype thief() {
  byte segment, array, seen, task;
  steal();
  d_step { finished++; segment = 0; array = 0; seen = 0; task = 0 }
}
