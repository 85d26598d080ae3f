package picaterm.search.index;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90DocValuesFormat;
import org.apache.lucene.codecs.lucene912.Lucene912Codec;
import org.apache.lucene.codecs.lucene912.Lucene912PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Writes Lucene's standard format. Lucene takes a {@link NewSegment} for a merge of one segment,
 * and would pass each of its terms and postings through the machinery for merging several.
 */
final class SegmentCodec extends Lucene912Codec {
  private final PostingsFormat postings = new Postings(new Lucene912PostingsFormat());
  private final DocValuesFormat values = new NumberNotingFormat(new Lucene90DocValuesFormat());

  @Override
  public DocValuesFormat getDocValuesFormatForField(String field) {
    return values;
  }

  @Override
  public PostingsFormat getPostingsFormatForField(String field) {
    return postings;
  }

  private static final class Postings extends PostingsFormat {
    private final PostingsFormat standard;

    Postings(PostingsFormat standard) {
      super(standard.getName());
      this.standard = standard;
    }

    @Override
    public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
      return standard.fieldsProducer(state);
    }

    @Override
    public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
      FieldsConsumer writer = standard.fieldsConsumer(state);
      return new FieldsConsumer() {
        @Override
        public void write(Fields fields, NormsProducer norms) throws IOException {
          writer.write(fields, norms);
        }

        @Override
        public void merge(MergeState merge, NormsProducer norms) throws IOException {
          if (merge.fieldsProducers.length == 1 && merge.liveDocs[0] == null) {
            merge.fieldsProducers[0].checkIntegrity();
            writer.write(merge.fieldsProducers[0], norms);
          } else {
            writer.merge(merge, norms);
          }
        }

        @Override
        public void close() throws IOException {
          writer.close();
        }
      };
    }
  }
}
