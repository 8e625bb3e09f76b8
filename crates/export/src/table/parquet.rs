//! Rows as Parquet. An empty cell is null, and a list is a list.

use std::io::{self, Write};
use std::sync::Arc;

use parquet::basic::{LogicalType, Repetition, Type as Physical};
use parquet::data_type::{ByteArray, ByteArrayType, DataType, DoubleType, Int64Type};
use parquet::errors::{ParquetError, Result};
use parquet::file::writer::{SerializedColumnWriter, SerializedFileWriter};
use parquet::schema::types::Type;

use super::column::{Column, Columns};

/// A file that is written a group of rows at a time.
pub(super) struct ParquetFile {
    /// Its bytes are passed on after each group.
    writer: SerializedFileWriter<Vec<u8>>,
    labels_are_signed: bool,
}

impl ParquetFile {
    pub(super) fn new(columns: &Columns, labels_are_signed: bool) -> io::Result<Self> {
        let fields = columns
            .iter()
            .map(|(name, column)| field(name, column, labels_are_signed).map(Arc::new));
        let schema = Type::group_type_builder("schema").with_fields(fields.collect::<Result<_>>()?);
        let writer =
            SerializedFileWriter::new(Vec::new(), Arc::new(schema.build()?), Arc::default())?;
        Ok(Self { writer, labels_are_signed })
    }

    pub(super) fn write_rows(&mut self, columns: &Columns, out: &mut dyn Write) -> io::Result<()> {
        let mut group = self.writer.next_row_group()?;
        for (_, column) in columns {
            let mut writer = group.next_column()?.expect("the schema has a field for each column");
            write_column(&mut writer, column, self.labels_are_signed)?;
            writer.close()?;
        }
        group.close()?;
        self.writer.flush()?;
        out.write_all(&std::mem::take(self.writer.inner_mut()))
    }

    pub(super) fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.writer.into_inner()?)
    }
}

fn field(name: &str, column: &Column, labels_are_signed: bool) -> Result<Type> {
    let label = Some(LogicalType::integer(64, labels_are_signed));
    let cell = |physical, logical| {
        let field = Type::primitive_type_builder(name, physical).with_logical_type(logical);
        field.with_repetition(Repetition::OPTIONAL).build()
    };
    let list = |physical, logical| {
        let element = Type::primitive_type_builder("element", physical).with_logical_type(logical);
        let element = Arc::new(element.with_repetition(Repetition::REQUIRED).build()?);
        let items = Type::group_type_builder("list").with_repetition(Repetition::REPEATED);
        let list = Type::group_type_builder(name).with_logical_type(Some(LogicalType::List));
        let items = Arc::new(items.with_fields(vec![element]).build()?);
        list.with_repetition(Repetition::REQUIRED).with_fields(vec![items]).build()
    };
    match column {
        Column::Integers(_) | Column::Counts(_) => cell(Physical::INT64, None),
        Column::Labels(_) => cell(Physical::INT64, label),
        Column::Reals(_) => cell(Physical::DOUBLE, None),
        Column::Words(_) | Column::Texts(_) => {
            cell(Physical::BYTE_ARRAY, Some(LogicalType::String))
        }
        Column::Regions(_) => list(Physical::INT64, None),
        Column::IntegerLists(_) => list(Physical::INT64, label),
        Column::RealLists(_) => list(Physical::DOUBLE, None),
    }
}

fn write_column(
    out: &mut SerializedColumnWriter<'_>,
    column: &Column,
    labels_are_signed: bool,
) -> Result<()> {
    let label = |value: i128| {
        let bits = if labels_are_signed {
            i64::try_from(value).ok()
        } else {
            u64::try_from(value).ok().map(u64::cast_signed)
        };
        let misfit = || {
            format!(
                "no 64-bit column holds the label {value} and those of the first image; write CSV"
            )
        };
        bits.ok_or_else(|| ParquetError::General(misfit()))
    };
    let text = |text: &str| Ok(ByteArray::from(text));
    match column {
        Column::Integers(values) => {
            write_cells::<Int64Type, _>(out, values.iter().map(|&value| [value]), |value| {
                Ok(value as i64)
            })
        }
        Column::Counts(values) => {
            write_cells::<Int64Type, _>(out, values.iter().copied(), |value| Ok(value as i64))
        }
        Column::Labels(values) => {
            write_cells::<Int64Type, _>(out, values.iter().copied(), |one| label(one.value()))
        }
        Column::Reals(values) => {
            let cells = values.iter().map(|&value| Some(value).filter(|value| !value.is_nan()));
            write_cells::<DoubleType, _>(out, cells, Ok)
        }
        Column::Words(values) => {
            write_cells::<ByteArrayType, _>(out, values.iter().map(|&word| [word]), text)
        }
        Column::Texts(values) => {
            write_cells::<ByteArrayType, _>(out, values.iter().map(|one| [one.as_str()]), text)
        }
        Column::Regions(lists) => {
            write_cells::<Int64Type, _>(out, lists, |region| Ok(region.number().into()))
        }
        Column::IntegerLists(lists) => {
            write_cells::<Int64Type, _>(out, lists, |&value| label(value))
        }
        Column::RealLists(lists) => write_cells::<DoubleType, _>(out, lists, |&value| Ok(value)),
    }
}

/// A cell has no value if it is null or an empty list. Parquet's levels say which values there
/// are, and which go on with a list.
fn write_cells<D: DataType, V>(
    out: &mut SerializedColumnWriter<'_>,
    cells: impl IntoIterator<Item: IntoIterator<Item = V>>,
    convert: impl Fn(V) -> Result<D::T>,
) -> Result<()> {
    let (mut values, mut is_present, mut continues_list) = (Vec::new(), Vec::new(), Vec::new());
    for cell in cells {
        let first = values.len();
        for value in cell {
            continues_list.push(i16::from(values.len() > first));
            is_present.push(1);
            values.push(convert(value)?);
        }
        if values.len() == first {
            continues_list.push(0);
            is_present.push(0);
        }
    }
    let writer = out.typed::<D>();
    let is_list = writer.get_descriptor().max_rep_level() > 0;
    writer.write_batch(&values, Some(&is_present), is_list.then_some(&continues_list)).map(drop)
}
