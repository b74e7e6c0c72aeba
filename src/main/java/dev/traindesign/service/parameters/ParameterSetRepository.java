package dev.traindesign.service.parameters;

import java.time.Instant;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

interface ParameterSetRepository extends JpaRepository<StoredParameterSet, String> {
    /** One statement, so that two requests for a new name cannot collide. Only a row just inserted has no xmax. */
    @Transactional
    @Query(nativeQuery = true, value = """
            insert into parameter_set (name, parameters, updated_at) values (:name, :parameters, :now)
            on conflict (name) do update set parameters = excluded.parameters, updated_at = excluded.updated_at
            returning xmax = 0
            """)
    boolean putAndTellIfNew(String name, String parameters, Instant now);

    @Transactional
    @Modifying
    @Query("delete from StoredParameterSet where name = :name")
    int remove(String name);

    @Query("select name from StoredParameterSet order by name limit 1000")
    List<String> names();
}
