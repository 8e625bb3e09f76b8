use std::io::{self, Read};

use dartmap_export::{
    ConformingMesh, ExportError, Mesh, MeshOptions, Selection, Surfaces, write_obj, write_ply,
    write_stl,
};
use dartmap_interpixel::Placement;
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, RegionId};
use ndarray::{Array3, array};
use serde_json::{Value, json};

const MIRROR: [[f64; 4]; 3] = [[-0.3, 0., 0., 5.], [0., 1., 0., 0.], [0., 0., 1., -3.]];

fn placed(labels: &Array3<u8>, affine: Option<[[f64; 4]; 3]>) -> Map3 {
    let mut map = Map3::extract(labels.view()).unwrap();
    map.set_placement(
        affine.map_or_else(Placement::default, |m| Placement::from_affine(m).unwrap()),
    );
    map
}

/// Three regions between slanted walls.
fn wedges(size: usize) -> Array3<u8> {
    let label = |(z, y, x)| if 2 * z + x > 2 * size { 9 } else { u8::from(3 * y > x + size) };
    Array3::from_shape_fn([size; 3], label)
}

fn smooth(map: &Map3) -> Surfaces<'_> {
    Surfaces::of(map, &MeshOptions::default().with_smooth(true)).unwrap()
}

fn bytes_of(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    bytes
}

fn words(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect()
}

/// The document and the arrays of a `.glb` file.
fn chunks(glb: &[u8]) -> (Value, &[u8]) {
    let header = words(&glb[..20]);
    assert_eq!((&glb[..4], header[1], header[2] as usize), (&b"glTF"[..], 2, glb.len()));
    let (text, rest) = glb[20..].split_at(header[3] as usize);
    assert_eq!(text.len() % 4, 0);
    (serde_json::from_slice(text).unwrap(), rest.get(8..).unwrap_or_default())
}

/// The last array of this name in a compressed `.vtp` file, with its type.
fn inflated(vtp: &[u8], name: &str) -> (String, Vec<u8>) {
    let start = vtp.windows(7).position(|text| text == b"raw\">\n_").unwrap() + 7;
    let head = std::str::from_utf8(&vtp[..start]).unwrap();
    let tag = head.lines().rfind(|line| line.contains(&format!("Name=\"{name}\""))).unwrap();
    let values: Vec<&str> = tag.split('"').collect();
    let array = &vtp[start + values[9].parse::<usize>().unwrap()..];
    let size = |k: usize| u64::from_le_bytes(array.as_chunks().0[k]) as usize;
    let (mut blocks, mut bytes) = (&array[8 * (3 + size(0))..], Vec::new());
    for k in 0..size(0) {
        let block = blocks.split_off(..size(3 + k)).unwrap();
        let length = flate2::read::ZlibDecoder::new(block).read_to_end(&mut bytes).unwrap();
        assert_eq!(length, size(if k + 1 == size(0) && size(2) > 0 { 2 } else { 1 }));
    }
    (values[3].to_owned(), bytes)
}

#[test]
fn files_number_the_vertices_of_later_meshes_on() {
    let map = placed(&array![[[7, 9]]], None);
    let meshes = Mesh::of_each(&map, &Selection::default()).unwrap();
    let [a, b, c] = meshes[1].triangles()[11].map(|vertex| vertex + 8);
    let (mut obj, mut ply, mut stl) = (Vec::new(), Vec::new(), Vec::new());

    write_obj(&meshes, &mut obj).unwrap();
    let obj = String::from_utf8(obj).unwrap();
    assert!(obj.contains("\no region_2_label_9\nv 1 0 0\n"));
    assert!(obj.ends_with(&format!("f {} {} {}\n", a + 1, b + 1, c + 1)));

    write_ply(&meshes, &mut ply).unwrap();
    assert!(ply.ends_with([a, b, c, 2].map(u32::to_le_bytes).as_flattened()));

    write_stl(&meshes, &mut stl).unwrap();
    assert_eq!((stl.len(), &stl[80..84]), (84 + 24 * 50, &[24, 0, 0, 0][..]));
}

#[test]
fn stl_refuses_what_its_coordinates_would_flatten() {
    let far = [[1., 0., 0., 1e9], [0., 1., 0., 0.], [0., 0., 1., 0.]];
    let meshes = Mesh::of_each(&placed(&array![[[1]]], Some(far)), &Selection::default()).unwrap();
    let error = write_stl(&meshes, Vec::new()).unwrap_err();
    assert!(error.to_string().ends_with("write PLY or OBJ"));
}

#[test]
fn a_stream_too_long_to_keep_writes_what_whole_meshes_do() {
    let map = placed(&Array3::from_shape_fn((14, 200, 200), |(z, ..)| z as u8), None);
    let surfaces = Surfaces::of(&map, &MeshOptions::default()).unwrap();
    let meshes = Mesh::of_each(&map, &Selection::default()).unwrap();
    assert!(meshes[..13].iter().map(|mesh| mesh.triangles().len()).sum::<usize>() > 2 << 20);
    let streamed = bytes_of(|out| surfaces.write_ply(surfaces.regions(), out));
    assert!(streamed == bytes_of(|out| write_ply(&meshes, out)));
}

#[test]
fn files_name_their_space_only_if_it_is_anatomical() {
    let anatomical = Placement::from_affine(MIRROR).unwrap();
    let others = [Placement::from_spacing(&[2.0; 3]).unwrap(), anatomical.clone().with_epsg(2154)];
    for (placement, is_named) in [anatomical].into_iter().chain(others).zip([true, false, false]) {
        let mut map = placed(&array![[[7]]], None);
        map.set_placement(placement);
        let surfaces = Surfaces::of(&map, &MeshOptions::default()).unwrap();
        let all = surfaces.regions();
        let files = [
            (bytes_of(|out| surfaces.write_ply(all, out)), "1.0\ncomment SPACE=RAS\nelement"),
            (bytes_of(|out| surfaces.write_obj(all, out)), "# SPACE=RAS\no region"),
            (bytes_of(|out| surfaces.write_stl(all, out)), "dartmap SPACE=RAS "),
            (bytes_of(|out| surfaces.write_glb(all, out)), r#""SPACE":"RAS""#),
            (bytes_of(|out| surfaces.write_vtp(all, out)), r#"format="ascii">82 65 83 0<"#),
        ];
        for (file, name) in files {
            assert_eq!(String::from_utf8_lossy(&file).contains(name), is_named, "{name}");
        }
    }
}

#[test]
fn gltf_has_each_mesh_with_a_name_and_a_colour() {
    let map = placed(&wedges(8), Some(MIRROR));
    let surfaces = smooth(&map);
    let glb = bytes_of(|out| surfaces.write_glb(&surfaces.regions()[1..], out));
    let (document, arrays) = chunks(&glb);
    let index = |value: &Value| value.as_u64().unwrap() as usize;
    let array = |accessor: &Value| {
        let view =
            &document["bufferViews"][index(&document["accessors"][index(accessor)]["bufferView"])];
        words(&arrays[index(&view["byteOffset"])..][..index(&view["byteLength"])])
    };
    assert_eq!(document["nodes"][1], json!({"name": "region_3_label_9", "mesh": 1}));
    assert_eq!(index(&document["buffers"][0]["byteLength"]), arrays.len());
    for (k, &region) in surfaces.regions()[1..].iter().enumerate() {
        let (mesh, primitive) =
            (surfaces.mesh(region).unwrap(), &document["meshes"][k]["primitives"][0]);
        let positions = mesh.vertices().as_flattened().iter().map(|&part| (part as f32).to_bits());
        assert!(positions.eq(array(&primitive["attributes"]["POSITION"])));
        assert_eq!(array(&primitive["indices"]), mesh.triangles().as_flattened());
        let normals = array(&primitive["attributes"]["NORMAL"]).into_iter().map(f32::from_bits);
        let squares: f32 = normals.map(|part| part * part).sum();
        assert!((squares - mesh.vertices().len() as f32).abs() < 1e-2);
        assert_eq!(index(&primitive["material"]), k);
    }
}

#[test]
fn gltf_gives_a_far_origin_to_the_nodes_and_can_be_empty() {
    let far = [[1., 0., 0., 1e9], [0., 1., 0., 0.], [0., 0., 1., 0.]];
    let map = placed(&array![[[1]]], Some(far));
    let surfaces = smooth(&map);
    let document = chunks(&bytes_of(|out| surfaces.write_glb(surfaces.regions(), out))).0;
    assert_eq!(document["nodes"][0]["translation"], json!([1e9, 0.0, 0.0]));
    assert_eq!(document["accessors"][0]["max"], json!([1.0, 1.0, 1.0]));
    assert_eq!(chunks(&bytes_of(|out| surfaces.write_glb(&[], out))).0["scenes"], json!([{}]));
}

#[test]
fn a_smooth_vtp_holds_the_shared_mesh_exactly() {
    for (affine, float) in [(None, "Float32"), (Some(MIRROR), "Float64")] {
        let map = placed(&wedges(40), affine);
        let surfaces = smooth(&map);
        let regions = surfaces.regions().to_vec();
        let vtp = bytes_of(|out| surfaces.write_vtp(&regions, out));
        let shaped = surfaces.into_geometry().unwrap();
        let mesh = shaped.shared_mesh(&regions).unwrap();

        let (kind, points) = inflated(&vtp, "Points");
        let points: Vec<f64> = match float {
            "Float32" => words(&points).into_iter().map(|it| f32::from_bits(it).into()).collect(),
            _ => points.as_chunks().0.iter().map(|&it| f64::from_le_bytes(it)).collect(),
        };
        assert!(kind == float && mesh.vertices().flatten().eq(points));
        assert!(mesh.triangles().flatten().eq(words(&inflated(&vtp, "connectivity").1)));
        let faces = mesh.frontiers().flat_map(|(face, count)| vec![face.number(); count]);
        let cells = mesh.curves().map(|_| u32::MAX).chain(faces);
        assert!(cells.eq(words(&inflated(&vtp, "frontier").1)));
    }
}

#[test]
fn a_conforming_mesh_keeps_to_the_selection() {
    let map = placed(&array![[[1, 2, 3]]], None);
    let first = Selection::default().with_region(Some(RegionId::new(1)));
    assert_eq!(ConformingMesh::of(&map, &first).unwrap().quads().len(), 6);
}

#[test]
fn surfaces_are_refused_before_anything_is_written() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let bare = Map3::extract_with(array![[[1]]].view(), &options).unwrap();
    let far =
        placed(&array![[[1]]], Some([[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., 1., 1e17]]));
    for options in [false, true].map(|is_smooth| MeshOptions::default().with_smooth(is_smooth)) {
        assert!(matches!(Surfaces::of(&bare, &options), Err(ExportError::NoGeometry(_))));
        assert!(matches!(Surfaces::of(&far, &options), Err(ExportError::Coordinates)));
    }
}
