package dev.traindesign.service.instances;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

/** The content is read and written by statements, so that no persistence context keeps copies of it. */
interface InstanceRepository extends JpaRepository<StoredInstance, UUID> {
    @Modifying
    @Query(value = "insert into instance_content (instance_id, json) values (:id, :json)", nativeQuery = true)
    void saveContent(UUID id, byte[] json);

    @Query(value = "select json from instance_content where instance_id = :id", nativeQuery = true)
    Optional<byte[]> findContent(UUID id);

    @Modifying
    @Query("delete from StoredInstance where id = :id")
    int remove(UUID id);
}
