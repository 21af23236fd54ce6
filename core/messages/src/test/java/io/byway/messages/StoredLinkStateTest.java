package io.byway.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.messages.telemetry.LinkState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Link state with instances, segment routing and prefixes, as it is stored. Never change a row: add one. */
class StoredLinkStateTest {
    private static final String START =
            "{'version':1,'reporter':{'session':{'speaker':'s','peer':'p','instance':'1/1:1'},'view':'v'},'domain':'d',";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        node s p@1/1:1 v d a | 'id':'a','name':'A','overload':false,'at':1,'detail':{'routerId':'r','attached':true,'ipv6Attached':true,'ipv6Overload':true,'srgb':[{'first':16000,'size':8000}],'maxSidDepth':6}}
        link s p@1/1:1 v d a b x>y #1>2 | 'from':'a','to':'b','local':{'address':'x','index':'1'},'remote':{'address':'y','index':'2'},'metric':1,'srlgs':[],'at':1,'detail':{'labels':[{'label':24000,'neighbour':'c','backup':true,'ipv6':true}],'maxSidDepth':3}}
        prefix s p@1/1:1 v d a 10.0.0.0/8 4 | 'node':'a','prefix':'10.0.0.0/8','ospfType':4,'type':'external-2','metric':20,'sid':{'index':7,'node':true,'noPhp':true,'explicitNull':true},'forwardingAddress':'10.1.1.1','at':1}
        """)
    void aRecordKeepsItsKeyAndEveryField(String key, String fields) {
        String json = (START + fields).replace('\'', '"');

        LinkState stored = LinkState.from(key, json.getBytes(UTF_8));

        assertThat(stored.key()).isEqualTo(key);
        assertThat(new String(stored.toBytes(), UTF_8)).isEqualTo(json);
    }
}
