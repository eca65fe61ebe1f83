package org.maxplus.core;

/** What a {@link Planner} finds: a {@link Plan}, or the {@link LimitConflict} that rules out every plan. */
public sealed interface PlanResult permits Plan, LimitConflict {}
