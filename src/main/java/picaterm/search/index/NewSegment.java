package picaterm.search.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.codecs.TermVectorsReader;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * {@link IndexEntries} in the shape of an index, for {@code IndexWriter.addIndexes} to write. That
 * passes by Lucene's own inversion of documents, which would take most of an import's time.
 */
final class NewSegment extends CodecReader {
  private final SortedMap<String, TermLog> fields;
  private final SortedMap<String, SortColumn> columns;
  private final int[] numbers;
  private final FieldInfos infos;

  /** Document n stands for the record {@code numbers[n]}. */
  NewSegment(
      SortedMap<String, TermLog> fields, SortedMap<String, SortColumn> columns, int[] numbers) {
    this.columns = columns;
    this.fields = fields;
    this.numbers = numbers;
    List<FieldInfo> all = new ArrayList<>();
    fields.forEach(
        (name, log) ->
            all.add(
                info(
                    name,
                    all.size(),
                    log.hasPositions()
                        ? IndexOptions.DOCS_AND_FREQS_AND_POSITIONS
                        : IndexOptions.DOCS,
                    name.equals(IndexEntries.NUMBER)
                        ? DocValuesType.NUMERIC
                        : DocValuesType.NONE)));
    for (String name : columns.keySet()) {
      all.add(info(name, all.size(), IndexOptions.NONE, DocValuesType.BINARY));
    }
    infos = new FieldInfos(all.toArray(FieldInfo[]::new));
  }

  private static FieldInfo info(String name, int number, IndexOptions terms, DocValuesType values) {
    Map<String, String> attributes = new HashMap<>();
    return new FieldInfo(
        name,
        number,
        /* storeTermVector= */ false,
        /* omitNorms= */ terms != IndexOptions.NONE,
        /* storePayloads= */ false,
        terms,
        values,
        /* dvGen= */ -1,
        attributes,
        /* pointDimensionCount= */ 0,
        /* pointIndexDimensionCount= */ 0,
        /* pointNumBytes= */ 0,
        /* vectorDimension= */ 0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        /* softDeletesField= */ false,
        /* isParentField= */ false);
  }

  @Override
  public FieldsProducer getPostingsReader() {
    return new FieldsProducer() {
      @Override
      public Iterator<String> iterator() {
        return fields.keySet().iterator();
      }

      /** One field at a time, so that only that one is in memory twice. */
      @Override
      public @Nullable Terms terms(String field) {
        TermLog log = fields.get(field);
        return log == null ? null : log.inverted();
      }

      @Override
      public int size() {
        return fields.size();
      }

      @Override
      public void checkIntegrity() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public DocValuesProducer getDocValuesReader() {
    return new EmptyDocValuesProducer() {
      @Override
      public NumericDocValues getNumeric(FieldInfo field) {
        return new Numbers();
      }

      @Override
      public BinaryDocValues getBinary(FieldInfo field) {
        return Objects.requireNonNull(columns.get(field.name)).values();
      }

      @Override
      public void checkIntegrity() {}
    };
  }

  @Override
  public StoredFieldsReader getFieldsReader() {
    return new StoredFieldsReader() {
      @Override
      public void document(int document, StoredFieldVisitor visitor) {}

      @Override
      public StoredFieldsReader clone() {
        return this;
      }

      @Override
      public void checkIntegrity() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public FieldInfos getFieldInfos() {
    return infos;
  }

  @Override
  public LeafMetaData getMetaData() {
    return new LeafMetaData(Version.LATEST.major, Version.LATEST, null, false);
  }

  @Override
  public int numDocs() {
    return numbers.length;
  }

  @Override
  public int maxDoc() {
    return numbers.length;
  }

  @Override
  public @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public @Nullable TermVectorsReader getTermVectorsReader() {
    return null;
  }

  @Override
  public @Nullable NormsProducer getNormsReader() {
    return null;
  }

  @Override
  public @Nullable PointsReader getPointsReader() {
    return null;
  }

  @Override
  public @Nullable KnnVectorsReader getVectorReader() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  private final class Numbers extends NumericDocValues {
    private int document = -1;

    @Override
    public long longValue() {
      return numbers[document];
    }

    @Override
    public int docID() {
      return document;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(document + 1);
    }

    @Override
    public int advance(int target) {
      document = target < numbers.length ? target : NO_MORE_DOCS;
      return document;
    }

    @Override
    public boolean advanceExact(int target) {
      document = target;
      return true;
    }

    @Override
    public long cost() {
      return numbers.length;
    }
  }
}
