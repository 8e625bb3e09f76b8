//! Writes the surfaces of regions as binary glTF 2.0: a JSON chunk, and one of arrays.

use std::io::{self, BufWriter, Write};

use dartmap_interpixel::Placement;
use serde_json::{Value, json};

use super::normal::{area_vector, unit};
use super::stream::MeshStream;
use super::whole::Mesh;
use crate::picture::colours::{Colour, Palette};

const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const ARRAY_BUFFER: u32 = 34962;
const ELEMENT_ARRAY_BUFFER: u32 = 34963;

/// From this many voxels out, a 32-bit float has fewer than 256 values to a voxel.
const FAR_ORIGIN: f64 = 32768.0;

/// What all meshes of a file have in common.
pub(super) struct Style<'p> {
    palette: &'p Palette,
    has_normals: bool,
    /// What is taken from each vertex and given to its node, since vertices have only 32 bits.
    translation: Option<[f64; 3]>,
}

impl<'p> Style<'p> {
    pub(super) fn new(placement: &Placement, palette: &'p Palette, has_normals: bool) -> Self {
        let origin = placement.affine().map(|[.., origin]| origin);
        let step = placement.spacing(3).into_iter().fold(f64::MAX, f64::min);
        let is_far = origin.iter().any(|part| part.abs() > FAR_ORIGIN * step);
        Self { palette, has_normals, translation: is_far.then_some(origin) }
    }

    fn positions(&self, mesh: &Mesh) -> impl Iterator<Item = [f32; 3]> {
        let origin = self.translation.unwrap_or_default();
        mesh.vertices().iter().map(move |at| [0, 1, 2].map(|k| (at[k] - origin[k]) as f32))
    }
}

pub(super) fn write(
    meshes: &MeshStream<'_>,
    style: &Style<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut document = Document::default();
    meshes.for_each(|mesh| document.add(mesh, style))?;
    let mut text = document.text(meshes.space);
    text.extend(std::iter::repeat_n(' ', text.len().next_multiple_of(4) - text.len()));
    let arrays = if document.bytes == 0 { 0 } else { 8 + document.bytes };
    let length = u32::try_from(20 + text.len() as u64 + arrays).map_err(|_| {
        io::Error::other("a .glb file ends at 4 GiB; simplify, or write fewer regions to each")
    })?;

    let mut out = BufWriter::new(out);
    let words = [*b"glTF", 2_u32.to_le_bytes(), length.to_le_bytes()];
    out.write_all(words.as_flattened())?;
    out.write_all([(text.len() as u32).to_le_bytes(), *b"JSON"].as_flattened())?;
    out.write_all(text.as_bytes())?;
    if document.bytes > 0 {
        out.write_all([(document.bytes as u32).to_le_bytes(), *b"BIN\0"].as_flattened())?;
    }
    meshes.for_each(|mesh| {
        let normals = style.has_normals.then(|| normals(mesh));
        for vector in style.positions(mesh).chain(normals.into_iter().flatten()) {
            out.write_all(vector.map(f32::to_le_bytes).as_flattened())?;
        }
        let mut triangles = mesh.triangles().iter();
        triangles.try_for_each(|it| out.write_all(it.map(u32::to_le_bytes).as_flattened()))
    })?;
    out.flush()
}

/// The items of one JSON array, as text: a tree of values would take ten times the memory.
#[derive(Default)]
struct List {
    text: String,
    len: usize,
}

impl List {
    /// Gives the item's index.
    fn push(&mut self, item: &Value) -> usize {
        self.text += if self.len == 0 { "" } else { "," };
        self.text += &item.to_string();
        self.len += 1;
        self.len - 1
    }
}

#[derive(Default)]
struct Document {
    nodes: List,
    meshes: List,
    materials: List,
    accessors: List,
    views: List,
    /// Of each material.
    colours: Vec<Colour>,
    bytes: u64,
}

impl Document {
    fn add(&mut self, mesh: &Mesh, style: &Style<'_>) -> io::Result<()> {
        let (mut least, mut most) = ([f32::INFINITY; 3], [f32::NEG_INFINITY; 3]);
        for position in style.positions(mesh) {
            least = [0, 1, 2].map(|k| least[k].min(position[k]));
            most = [0, 1, 2].map(|k| most[k].max(position[k]));
        }
        if !(0..3).all(|k| (most[k] - least[k]).is_normal()) {
            let region = mesh.region();
            let fault = format!(
                "the 32-bit coordinates of glTF cannot hold region {region}; write PLY or OBJ"
            );
            return Err(io::Error::other(fault));
        }

        let count = mesh.vertices().len();
        let vectors = json!({"componentType": FLOAT, "type": "VEC3", "count": count});
        let mut positions = vectors.clone();
        (positions["min"], positions["max"]) = (json!(least), json!(most));
        let mut attributes =
            json!({"POSITION": self.add_array(positions, 12 * count, ARRAY_BUFFER)});
        if style.has_normals {
            attributes["NORMAL"] = self.add_array(vectors, 12 * count, ARRAY_BUFFER).into();
        }
        let count = 3 * mesh.triangles().len();
        let indices = json!({"componentType": UNSIGNED_INT, "type": "SCALAR", "count": count});
        let indices = self.add_array(indices, 4 * count, ELEMENT_ARRAY_BUFFER);

        let name = mesh.name();
        let material = self.material(style.palette.fill(mesh.label()));
        let primitive = json!({"attributes": attributes, "indices": indices, "material": material});
        let index = self.meshes.push(&json!({"name": name, "primitives": [primitive]}));
        let mut node = json!({"name": name, "mesh": index});
        if let Some(translation) = style.translation {
            node["translation"] = json!(translation);
        }
        self.nodes.push(&node);
        Ok(())
    }

    /// Gives the index of the accessor.
    fn add_array(&mut self, mut accessor: Value, bytes: usize, target: u32) -> usize {
        let view =
            json!({"buffer": 0, "byteOffset": self.bytes, "byteLength": bytes, "target": target});
        self.bytes += bytes as u64;
        accessor["bufferView"] = self.views.push(&view).into();
        self.accessors.push(&accessor)
    }

    fn material(&mut self, colour: Colour) -> usize {
        self.colours.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.colours.push(colour);
            let [_, red, green, blue] = colour.to_be_bytes().map(linear);
            let matt = json!({"baseColorFactor": [red, green, blue, 1], "metallicFactor": 0, "roughnessFactor": 0.7});
            self.materials.push(&json!({"name": format!("#{colour:06x}"), "pbrMetallicRoughness": matt}))
        })
    }

    /// glTF allows no empty array.
    fn text(&self, space: Option<&str>) -> String {
        let mut asset = json!({"version": "2.0", "generator": "dartmap"});
        if let Some(space) = space {
            asset["extras"] = json!({"SPACE": space});
        }
        if self.nodes.len == 0 {
            return json!({"asset": asset, "scene": 0, "scenes": [{}]}).to_string();
        }
        let scene = json!({"nodes": (0..self.nodes.len).collect::<Vec<_>>()});
        let mut text = format!(r#"{{"asset":{asset},"scene":0,"scenes":[{scene}]"#);
        let Self { nodes, meshes, materials, accessors, views, bytes, .. } = self;
        let names = ["nodes", "meshes", "materials", "accessors", "bufferViews"];
        for (name, list) in names.into_iter().zip([nodes, meshes, materials, accessors, views]) {
            text += &format!(r#","{name}":[{}]"#, list.text);
        }
        text + &format!(r#","buffers":[{{"byteLength":{bytes}}}]}}"#)
    }
}

/// An sRGB channel as light, to four places.
fn linear(channel: u8) -> f64 {
    let value = f64::from(channel) / 255.0;
    let light = if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) };
    (light * 1e4).round() / 1e4
}

/// At each vertex, the mean of its triangles' normals by area. glTF wants a unit vector even where
/// they cancel.
fn normals(mesh: &Mesh) -> impl Iterator<Item = [f32; 3]> + use<> {
    let mut sums = vec![[0.0; 3]; mesh.vertices().len()];
    for triangle in mesh.triangles() {
        let area = area_vector(triangle.map(|vertex| mesh.vertices()[vertex as usize]));
        for &vertex in triangle {
            let sum = &mut sums[vertex as usize];
            *sum = [0, 1, 2].map(|k| sum[k] + area[k]);
        }
    }
    sums.into_iter().map(|sum| unit(sum).unwrap_or([0.0, 0.0, 1.0]))
}
