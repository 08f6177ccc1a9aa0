package io.github.pinchmap.internal.model;

import com.jme3.material.Material;
import com.jme3.scene.VertexBuffer;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.LayerUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A map, and the further maps that could follow its edges if it became a bake.
 *
 * @param bystanders its materials' further maps that could not
 */
public record MapFamily(ModelMap leader, List<Follower> followers, List<ModelMap> bystanders) {
    /** A map, and the role in which it would follow. */
    public record Follower(ModelMap map, MapRole role) {}

    /** Puts each map in one family. */
    public static List<MapFamily> of(List<ModelMap> maps) {
        List<MapFamily> families = new ArrayList<>();
        Set<ModelMap> following = new HashSet<>();
        for (ModelMap leader : maps) {
            List<Follower> followers = new ArrayList<>();
            for (ModelMap map : leader.kind().equals(Optional.of(Kind.COLOR)) ? maps : List.<ModelMap>of()) {
                role(map, leader)
                        .filter(role -> following.add(map))
                        .ifPresent(role -> followers.add(new Follower(map, role)));
            }
            List<ModelMap> bystanders = maps.stream()
                    .filter(map -> !map.equals(leader) && isFurtherMapBeside(map, leader))
                    .filter(map -> followers.stream().noneMatch(follower -> follower.map.equals(map)))
                    .toList();
            families.add(new MapFamily(leader, List.copyOf(followers), bystanders));
        }
        families.removeIf(family -> following.contains(family.leader));
        return families;
    }

    /** The leader, then the followers. */
    public List<ModelMap> maps() {
        return Stream.concat(Stream.of(leader), followers.stream().map(Follower::map))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // Two materials may be equal and still not shared.
    private static boolean isFurtherMapBeside(ModelMap map, ModelMap leader) {
        return leader.kind().equals(Optional.of(Kind.COLOR))
                && map.uses().stream()
                        .filter(use -> use.kind().isEmpty() && use.uvSet() == VertexBuffer.Type.TexCoord)
                        .anyMatch(use -> leader.uses().stream().anyMatch(other -> other.material() == use.material()));
    }

    /** A follower is read by the leader's lookup, so it must be on just the same materials, and laid out alike. */
    private static Optional<MapRole> role(ModelMap map, ModelMap leader) {
        Optional<FurtherMap> further = FurtherMap.ofParameter(map.uses().get(0).parameter());
        boolean follows = further.isPresent()
                && map.isFlipped() == leader.isFlipped()
                && map.isLinear() == (further.get().reading() == LayerUse.Reading.LINEAR_PICTURE)
                && map.uses().size() == leader.leadingUses().size()
                && IntStream.range(0, map.uses().size())
                        .allMatch(at -> suits(
                                map.uses().get(at),
                                further.get(),
                                leader.leadingUses().get(at)));
        return follows ? further.map(FurtherMap::role) : Optional.empty();
    }

    @SuppressWarnings("ReferenceEquality") // Two materials may be equal and still not shared.
    static boolean suits(MapUse use, FurtherMap further, MapUse leading) {
        Material material = use.material();
        boolean isPbr = leading.parameter().equals("BaseColorMap");
        return material == leading.material()
                && !leading.parameter().equals("ColorMap")
                && use.parameter().equals(isPbr ? further.inPbr() : further.inLighting())
                && use.uvSet() == leading.uvSet()
                && use.isSampledAs(leading)
                && !(further.yieldsToPacked() && material.getParam("MetallicRoughnessMap") != null)
                && (!isPbr || further.stockSwitches().stream().allMatch(use::isOn));
    }
}
