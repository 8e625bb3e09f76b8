use std::io::{self, Write};

const BATCH_BYTES: usize = 1 << 17;

/// Gathers text in memory, where adding to it cannot fail, and passes it on in batches.
pub(crate) struct Text<'o> {
    batch: Vec<u8>,
    out: &'o mut dyn Write,
}

impl<'o> Text<'o> {
    pub(crate) fn new(out: &'o mut dyn Write) -> Self {
        Self { batch: Vec::new(), out }
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) -> &mut Self {
        self.batch.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    pub(crate) fn integer(&mut self, value: impl itoa::Integer) -> &mut Self {
        self.push(itoa::Buffer::new().format(value))
    }

    pub(crate) fn float(&mut self, value: f64) -> &mut Self {
        self.push(Self::spell(&mut ryu::Buffer::new(), value))
    }

    /// Keeps the `.0` of a whole value, by which readers tell a real field from an integer one.
    pub(crate) fn real(&mut self, value: f64) -> &mut Self {
        self.push(ryu::Buffer::new().format(value))
    }

    /// Text for XML. Control characters have no escape there, so each becomes a space.
    pub(crate) fn escaped(&mut self, text: &str) -> &mut Self {
        text.chars().fold(self, |out, character| match character {
            '<' => out.push("&lt;"),
            '>' => out.push("&gt;"),
            '&' => out.push("&amp;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(" "),
            _ => out.push(character.encode_utf8(&mut [0; 4])),
        })
    }

    /// The shortest digits that read back as this finite value.
    pub(crate) fn spell(digits: &mut ryu::Buffer, value: f64) -> &str {
        let spelled = digits.format(value);
        spelled.strip_suffix(".0").unwrap_or(spelled)
    }

    /// Puts `end` in place of the comma after a list's last item.
    #[inline]
    pub(crate) fn close_list(&mut self, end: &str) {
        self.batch.pop_if(|last| *last == b',');
        self.push(end);
    }

    /// Passes the batch on if it is full, but for the byte that `close_list` may take back.
    #[inline]
    pub(crate) fn drain(&mut self) -> io::Result<()> {
        if self.batch.len() >= BATCH_BYTES {
            self.out.write_all(self.batch.drain(..self.batch.len() - 1).as_slice())?;
        }
        Ok(())
    }
}

impl Write for Text<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.drain()?;
        self.batch.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.write_all(self.batch.drain(..).as_slice())?;
        self.out.flush()
    }
}
