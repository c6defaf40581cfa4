package dev.punctual.store.territory;

import dev.punctual.store.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Tracks when each territory's schedule was last checked for alerts and automatic promises. */
@ApplicationScoped
public class AlertChecks {
    @Inject
    Database database;

    /**
     * Returns the territories that are due for a check, and notes them as checked. A territory is due if it has a
     * webhook for alerts or a rule for promises, and it has changed since its last check or that check is older than
     * {@code betweenLooks}.
     */
    public List<String> takeDue(Instant now, Duration betweenLooks) {
        return database.write(session -> Database.sql(session, String.class, """
                insert into watch (territory_id, watched_at, last_change, at_risk)
                select t.id, ?1, news.last_change, '{}' from territory t,
                lateral (select coalesce(max(position), 0) last_change from record_change
                    where territory_id = t.id) news
                where (exists (select from schedule_day where territory_id = t.id and day >= cast(?1 as date) - 2)
                    or exists (select from work_order where territory_id = t.id and not promise_broken
                        and promise_latest_start between cast(?1 as timestamptz) - interval '2 days' and ?1))
                and (t.auto_promise_days_ahead is not null or exists (
                    select from webhook where territory_id = t.id and events && '{VISIT_AT_RISK, PROMISE_BROKEN}'))
                and not exists (select from watch w
                    where w.territory_id = t.id and w.watched_at > ?2 and w.watched_at <= ?1
                        and w.last_change = news.last_change)
                on conflict (territory_id) do update set watched_at = excluded.watched_at,
                    last_change = excluded.last_change
                returning territory_id""", now, now.minus(betweenLooks))
                .getResultList());
    }
}
