package picaterm.search.index;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Writes documents' values in Lucene's standard format, and notes the {@link NumberRuns} with each
 * segment, be it new or merged.
 */
final class NumberNotingFormat extends DocValuesFormat {
  private final DocValuesFormat standard;

  NumberNotingFormat(DocValuesFormat standard) {
    super(standard.getName());
    this.standard = standard;
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return standard.fieldsProducer(state);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    DocValuesConsumer writer = standard.fieldsConsumer(state);
    return new DocValuesConsumer() {
      @Override
      public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
        writer.addNumericField(field, values);
        if (field.name.equals(IndexEntries.NUMBER)) {
          state.segmentInfo.putAttribute(
              NumberRuns.ATTRIBUTE, NumberRuns.note(values.getNumeric(field)));
        }
      }

      @Override
      public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
        writer.addBinaryField(field, values);
      }

      @Override
      public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
        writer.addSortedField(field, values);
      }

      @Override
      public void addSortedNumericField(FieldInfo field, DocValuesProducer values)
          throws IOException {
        writer.addSortedNumericField(field, values);
      }

      @Override
      public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
        writer.addSortedSetField(field, values);
      }

      @Override
      public void close() throws IOException {
        writer.close();
      }
    };
  }
}
