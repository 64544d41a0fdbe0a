//! An index as one file. It is a cache, not a format: only the program that wrote it reads it.

use std::path::{Path, PathBuf};

use tantivy::{Directory, directory::RamDirectory};

use crate::{
    Index,
    index::{Contents, searcher},
};

/// The stamp, the contents, and the name and length of each of tantivy's files, whose bytes follow.
type Head<C> = (String, C, Vec<(PathBuf, usize)>);

impl Index {
    /// The index as bytes. `stamp` says what it was made from.
    #[doc(hidden)]
    pub fn to_bytes(&self, stamp: &str) -> Option<Vec<u8>> {
        let managed = self.searcher.index().directory();
        let mut names: Vec<PathBuf> = managed.list_managed_files().into_iter().collect();
        names.sort();
        let files: Vec<Vec<u8>> = names.iter().map(|name| managed.atomic_read(name).ok()).collect::<Option<_>>()?;
        let lengths = names.into_iter().zip(files.iter().map(Vec::len)).collect();
        let head: Head<&Contents> = (stamp.to_owned(), &self.contents, lengths);
        let mut bytes = postcard::to_allocvec(&head).ok()?;
        files.iter().for_each(|file| bytes.extend_from_slice(file));
        let checksum = crc32fast::hash(&bytes);
        bytes.extend(checksum.to_le_bytes());
        Some(bytes)
    }

    /// The index that [`to_bytes`](Self::to_bytes) gave, unless it has another stamp or is damaged.
    #[doc(hidden)]
    pub fn from_bytes(bytes: &[u8], stamp: &str) -> Option<Self> {
        let (bytes, checksum) = bytes.split_last_chunk()?;
        let is_current = postcard::from_bytes::<&str>(bytes).is_ok_and(|stored| stored == stamp);
        if !is_current || crc32fast::hash(bytes) != u32::from_le_bytes(*checksum) {
            return None;
        }
        let ((_, contents, lengths), mut rest): (Head<Contents>, _) = postcard::take_from_bytes(bytes).ok()?;
        let directory = RamDirectory::create();
        for (name, length) in lengths {
            directory.atomic_write(Path::new(&name), rest.split_off(..length)?).ok()?;
        }
        Some(Self { contents, searcher: searcher(&tantivy::Index::open(directory).ok()?).ok()? })
    }
}
