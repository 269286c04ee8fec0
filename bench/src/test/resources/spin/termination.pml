/*
 * The worklist's termination and wake-up, as in ActiveCount, WorklistJob and Sleepers. The run may
 * end only when no task is queued or running, and every worker must then leave, with no help from a
 * timer.
 *
 * A queue is its size. The owner's take reads it and later overwrites it, so it can bring stolen
 * tasks back. A put may miss a sleeper, as it has no fence. Once in a run, a worker may post a task
 * as a parcel. A helper may then leave for good, as it does for another caller.
 *
 * Broken on purpose: STEAL_WHILE_IDLE steals before it counts itself active, and NO_SECOND_LOOK
 * parks without testing its condition again. LATE_COUNT posts a parcel before it counts it.
 */
#ifdef LONG
#define WORKERS 3
#else
#define WORKERS 2
#endif
#define TASKS 3

byte queued[WORKERS], running, created = 1, busy = 1, parcels;
bool done, posted, asleep[WORKERS], permit[WORKERS];

#define WORK_SEEN (parcels + queued[(_pid + 1) % WORKERS] + queued[(_pid + WORKERS - 1) % WORKERS] > 0)

inline wake(other) {
  if
  :: atomic { asleep[other] -> asleep[other] = false }; permit[other] = true
  :: atomic { !asleep[other] -> skip }
  fi
}

inline runTask() {
  do
  :: atomic { created < TASKS -> created++; size = queued[_pid] };
    d_step { queued[_pid] = size + 1; size = 0 };
    if :: wake((_pid + 1) % WORKERS) :: skip fi
  :: break
  od;
  running--
}

inline post() {
  size = queued[_pid];
  if
  :: size > 0 ->
    d_step { queued[_pid] = size - 1; size = 0 };
#ifdef LATE_COUNT
    parcels++; busy++
#else
    busy++; parcels++
#endif
    ;
    wake(0)
  :: else
  fi
}

inline trySteal() {
  atomic {
    select(victim : 0 .. WORKERS - 1);
    if :: victim != _pid && queued[victim] > 0 -> queued[victim]--; running++; got = true :: else fi;
    victim = 0
  }
}

active [WORKERS] proctype worker() {
  byte size, victim;
  bool got, leaving;
  if :: _pid == 0 -> queued[0] = 1 :: else -> goto idle fi;

drain:
  if
  :: atomic { !posted -> posted = true }; post(); if :: leaving = (_pid > 0) :: skip fi
  :: skip
  fi;
  size = queued[_pid];
  if
  :: size > 0 -> d_step { queued[_pid] = size - 1; running++; size = 0 }; runTask(); goto drain
  :: else
  fi;
  if
  :: atomic { !leaving && parcels > 0 -> parcels--; queued[_pid] = 1 }; busy--; goto drain
  :: leaving || parcels == 0
  fi;
  atomic {
    if
    :: busy > 1 -> busy--; goto idle
    :: else -> assert(running + parcels == 0 && queued[0] + queued[1] + queued[WORKERS - 1] == 0)
    fi
  }
  done = true;
  for (victim : 0 .. WORKERS - 1) { wake(victim) }
  goto leave;

idle:
  if
  :: done -> goto leave
  :: leaving -> goto leave
  :: !done && !leaving && WORK_SEEN
  :: !done && !leaving && !WORK_SEEN ->
    asleep[_pid] = true;
#ifdef NO_SECOND_LOOK
    atomic { permit[_pid] -> permit[_pid] = false };
#else
    if
    :: done || WORK_SEEN
    :: else -> atomic { permit[_pid] -> permit[_pid] = false }
    fi;
#endif
    asleep[_pid] = false;
    goto idle
  fi;
#ifdef STEAL_WHILE_IDLE
  trySteal(); busy++;
#else
  busy++; trySteal();
#endif
  if :: got -> got = false; runTask() :: else fi;
  goto drain;

leave:
  skip
}
